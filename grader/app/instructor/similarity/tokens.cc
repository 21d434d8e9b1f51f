#include "grader/app/instructor/similarity/tokens.h"

#include <algorithm>

#include "grader/base/lexer.h"

namespace lemma::similarity {
namespace {

// A mark of one byte is its own symbol, and is never a letter or a digit.
constexpr char kName = 'N';
constexpr char kNumber = '0';
constexpr char kQuoted = 'Q';
constexpr std::size_t kFirstSpelled = 0x80;

// Each of these has a symbol of its own.
constexpr std::string_view kSpelled[] = {
    "->",     "++",        "--",       "<<",       "<=",       ">=",
    "==",     "!=",        "&&",       "||",       "+=",       "-=",
    "*=",     "/=",        "%=",       "&=",       "|=",       "^=",
    "break",  "case",      "catch",    "continue", "default",  "delete",
    "do",     "else",      "enum",     "false",    "for",      "goto",
    "if",     "namespace", "new",      "nullptr",  "operator", "return",
    "sizeof", "switch",    "template", "this",     "throw",    "true",
    "try",    "using",     "while"};

constexpr std::string_view kIgnored[] = {
    "{", "}", "::", "const", "constexpr", "inline", "static"};

// A run of these, such as "unsigned long long", is one name.
constexpr std::string_view kTypeWords[] = {"char",  "double", "int",     "long",
                                           "short", "signed", "unsigned"};

bool IsAmong(std::string_view text, const auto& list) {
  return std::ranges::count(list, text) > 0;
}

// Spells the operators that are words as marks.
Lexeme Canonical(const Lexeme& lexeme) {
  if (lexeme.text == "and") return {Lexeme::kMark, "&&"};
  if (lexeme.text == "or") return {Lexeme::kMark, "||"};
  if (lexeme.text == "not") return {Lexeme::kMark, "!"};
  return lexeme;
}

char SymbolOf(const Lexeme& lexeme) {
  if (lexeme.kind == Lexeme::kNumber) return kNumber;
  if (lexeme.kind == Lexeme::kQuoted) return kQuoted;
  const auto* const spelled = std::ranges::find(kSpelled, lexeme.text);
  if (spelled != std::end(kSpelled))
    return static_cast<char>(kFirstSpelled + (spelled - kSpelled));
  return lexeme.kind == Lexeme::kWord ? kName : lexeme.text[0];
}

}  // namespace

bool IsName(std::string_view word) {
  return SymbolOf(Canonical({Lexeme::kWord, word})) == kName &&
         !IsAmong(word, kIgnored) && !IsAmong(word, kTypeWords);
}

Tokens Tokenize(std::string_view source) {
  Tokens tokens;
  Lexeme previous = {Lexeme::kBlank, ""};
  for (const Lexeme& lexeme : Lex(source)) {
    if (lexeme.kind == Lexeme::kBlank || lexeme.kind == Lexeme::kComment ||
        lexeme.kind == Lexeme::kInclude)
      continue;
    const std::size_t begin = lexeme.text.data() - source.data();
    const std::size_t end = begin + lexeme.text.size();
    const bool continues_name =
        (lexeme.kind == Lexeme::kWord && previous.text == "::" &&
         tokens.symbols.ends_with(kName) &&
         source.data() + tokens.extents.back().end == previous.text.end()) ||
        (IsAmong(lexeme.text, kTypeWords) &&
         IsAmong(previous.text, kTypeWords));
    if (continues_name ||
        (lexeme.text == "::" && previous.kind == Lexeme::kWord &&
         IsName(previous.text))) {
      tokens.extents.back().end = end;
    } else if (!IsAmong(lexeme.text, kIgnored)) {
      tokens.symbols += SymbolOf(Canonical(lexeme));
      tokens.extents.push_back({begin, end});
    }
    previous = lexeme;
  }
  return tokens;
}

}  // namespace lemma::similarity
