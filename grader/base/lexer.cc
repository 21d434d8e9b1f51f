#include "grader/base/lexer.h"

#include <algorithm>
#include <cctype>
#include <string>

namespace lemma {
namespace {

// ">>" is left as two marks, so that it equals "> >" after a template.
constexpr std::string_view kPairs[] = {
    "::", "->", "++", "--", "<<", "<=", ">=", "==", "!=", "&&",
    "||", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^="};
constexpr std::string_view kQuotePrefixes[] = {"u8", "u", "U", "L"};

bool IsBlank(unsigned char c) {
  return c == ' ' || (c >= '\t' && c <= '\r') || c == '\\';
}

bool IsWordLetter(unsigned char c) {
  return c >= 0x80 || std::isalnum(c) != 0 || c == '_' || c == '$';
}

bool IsDigitAt(std::string_view text, std::size_t i) {
  return i < text.size() && text[i] >= '0' && text[i] <= '9';
}

std::size_t LengthWhile(std::string_view rest, bool (*belongs)(unsigned char)) {
  return std::find_if_not(rest.begin(), rest.end(), belongs) - rest.begin();
}

std::size_t LengthThrough(std::string_view rest, std::size_t from,
                          std::string_view closer) {
  const std::size_t found = rest.find(closer, from);
  return found == rest.npos ? rest.size() : found + closer.size();
}

// Up to the first line end that no backslash continues.
std::size_t LineLength(std::string_view rest) {
  std::size_t end = rest.find('\n');
  while (end != rest.npos && rest[end - 1] == '\\')
    end = rest.find('\n', end + 1);
  return std::min(end, rest.size());
}

bool StartsInclude(std::string_view rest) {
  if (rest[0] != '#') return false;
  rest.remove_prefix(std::min(rest.find_first_not_of(" \t", 1), rest.size()));
  return rest.starts_with("include") || rest.starts_with("pragma");
}

// With its digit separators, exponent and suffix.
std::size_t NumberLength(std::string_view rest) {
  std::size_t end = 1;
  for (; end < rest.size(); ++end) {
    const char c = rest[end];
    const bool exponent_sign =
        (c == '+' || c == '-') &&
        std::string_view("eEpP").find(rest[end - 1]) != rest.npos;
    if (!IsWordLetter(c) && c != '.' && c != '\'' && !exponent_sign) break;
  }
  return end;
}

// Of the string or character that starts here, or 0. One that is not closed
// ends with its line.
std::size_t QuotedLength(std::string_view rest) {
  constexpr std::size_t kLongestDelimiter = 16;
  std::size_t quote = 0;
  for (const std::string_view prefix : kQuotePrefixes) {
    if (quote == 0 && rest.starts_with(prefix)) quote = prefix.size();
  }
  if (rest.substr(quote).starts_with("R\"")) {
    const std::string_view head = rest.substr(quote + 2, kLongestDelimiter + 1);
    const std::size_t open = head.find('(');
    if (open == head.npos) return 0;
    return LengthThrough(rest, quote + 2 + open,
                         ")" + std::string(head.substr(0, open)) + "\"");
  }
  if (quote == rest.size() || (rest[quote] != '"' && rest[quote] != '\''))
    return 0;
  for (std::size_t i = quote + 1; i < rest.size(); ++i) {
    if (rest[i] == '\n') return i;
    if (rest[i] == rest[quote]) return i + 1;
    if (rest[i] == '\\') ++i;
  }
  return rest.size();
}

}  // namespace

Lexeme FirstLexeme(std::string_view rest) {
  const auto cut = [rest](Lexeme::Kind kind, std::size_t length) {
    return Lexeme{kind, rest.substr(0, length)};
  };
  if (IsBlank(rest[0])) return cut(Lexeme::kBlank, LengthWhile(rest, IsBlank));
  if (rest.starts_with("//")) return cut(Lexeme::kComment, LineLength(rest));
  if (rest.starts_with("/*"))
    return cut(Lexeme::kComment, LengthThrough(rest, 2, "*/"));
  if (StartsInclude(rest)) return cut(Lexeme::kInclude, LineLength(rest));
  if (IsDigitAt(rest, rest[0] == '.' ? 1 : 0))
    return cut(Lexeme::kNumber, NumberLength(rest));
  if (const std::size_t length = QuotedLength(rest))
    return cut(Lexeme::kQuoted, length);
  if (IsWordLetter(rest[0]))
    return cut(Lexeme::kWord, LengthWhile(rest, IsWordLetter));
  return cut(Lexeme::kMark,
             std::ranges::count(kPairs, rest.substr(0, 2)) > 0 ? 2 : 1);
}

std::vector<Lexeme> Lex(std::string_view source) {
  std::vector<Lexeme> lexemes;
  while (!source.empty()) {
    lexemes.push_back(FirstLexeme(source));
    source.remove_prefix(lexemes.back().text.size());
  }
  return lexemes;
}

}  // namespace lemma
