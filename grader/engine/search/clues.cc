#include "grader/engine/search/clues.h"

#include <algorithm>
#include <bit>
#include <cctype>
#include <cstdlib>
#include <optional>
#include <set>

#include "absl/strings/escaping.h"
#include "grader/base/lexer.h"
#include "grader/base/text.h"
#include "grader/engine/search/twins.h"

namespace lemma::search {
namespace {

using Numbers = std::set<std::uint64_t>;

// Words, numbers and signs. Brackets are left out, so that (1 << 61) - 1 reads
// as a sum.
std::vector<std::string> Tokens(std::string_view code) {
  std::vector<std::string> tokens;
  for (const auto& [kind, text] : Lex(code)) {
    if (kind == Lexeme::kWord || kind == Lexeme::kNumber ||
        (kind == Lexeme::kMark && text.find_first_of("(){}") != 0))
      std::erase(tokens.emplace_back(text), '\'');
  }
  return tokens;
}

// Headers state their limits in comments, where commas group the digits.
std::string AsCode(std::string_view prose) {
  std::string code;
  for (std::size_t i = 0; i < prose.size(); ++i) {
    if (prose[i] == ',' && i > 0 && IsDigits(prose.substr(i - 1, 1)) &&
        IsDigits(prose.substr(i + 1, 1)))
      continue;
    code +=
        prose[i] == '/' || prose[i] == '"' || prose[i] == '\'' ? ';' : prose[i];
  }
  return code;
}

std::optional<std::uint64_t> ValueOf(const std::string& token) {
  if (std::isdigit(static_cast<unsigned char>(token[0])) == 0)
    return std::nullopt;
  if (token.starts_with("0x") ||
      token.find_first_of(".eE") == std::string::npos)
    return std::strtoull(token.c_str(), nullptr,
                         token.starts_with("0x") ? 16 : 10);
  const double real = std::strtod(token.c_str(), nullptr);
  return real < 1e19 ? static_cast<std::uint64_t>(real) : 0;
}

std::optional<std::uint64_t> Combined(std::uint64_t left,
                                      const std::string& sign,
                                      std::uint64_t right) {
  if (sign == "+") return left + right;
  if (sign == "-" && left > right) return left - right;
  if (sign == "*") return left * right;
  if (sign == "<<" && right < 64) return left << right;
  if (sign != "^" || right >= 64) return std::nullopt;
  std::uint64_t power = 1;
  while (right-- > 0) power *= left;
  return power;
}

Numbers NumbersIn(const std::vector<std::string>& tokens) {
  Numbers numbers;
  std::optional<std::uint64_t> left;
  std::string sign;
  for (const std::string& token : tokens) {
    const std::optional<std::uint64_t> value = ValueOf(token);
    if (!value) {
      sign += token;
      continue;
    }
    left = left ? Combined(*left, sign, *value).value_or(*value) : *value;
    sign.clear();
    numbers.insert({*value, *left});
  }
  return numbers;
}

void AddLimitsOfTypes(const std::vector<std::string>& tokens,
                      Numbers& numbers) {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::string& token = tokens[i];
    const int sign_bits =
        token[0] == 'u' || (i > 0 && tokens[i - 1] == "unsigned") ? 0 : 1;
    if (token == "short" || token.ends_with("int16_t"))
      numbers.insert(1 << (16 - sign_bits));
    if (token.ends_with("int8_t") || token == "char")
      numbers.insert({1U << (8 - sign_bits), 1U << 8});
    if (token == "float") numbers.insert(1 << 24);
    if (token == "double") numbers.insert(std::uint64_t{1} << 53);
  }
}

std::string QuotedLetters(std::string_view code) {
  constexpr std::size_t kLongest = 7;
  std::string letters;
  for (const auto& [kind, text] : Lex(code)) {
    std::string spelled;
    if (kind == Lexeme::kQuoted && text.size() > 2 && text.size() <= kLongest &&
        absl::CUnescape({text.data() + 1, text.size() - 2}, &spelled))
      letters += spelled;
  }
  return letters;
}

void AddTwins(Clues& clues) {
  constexpr std::uint64_t kLeastModulus = 10'000;
  constexpr std::size_t kMostPairs = 8;
  std::vector<std::uint64_t> moduli;
  std::vector<std::uint64_t> bases;
  for (const std::uint64_t constant : clues.constants) {
    if (constant >= kLeastModulus && constant % 2 == 1 && constant % 5 != 0)
      moduli.insert(moduli.begin(), constant);
    if (constant >= 26 && constant != 61) bases.push_back(constant);
  }
  // Two hashes with one base collide together modulo the product.
  if (moduli.size() >= 2 && moduli[0] >> 32 == 0)
    moduli.insert(moduli.begin() + 1, moduli[0] * moduli[1]);
  // Round numbers are rather sizes than bases.
  std::ranges::stable_partition(
      bases, [](std::uint64_t base) { return base % 2 == 1; });
  std::size_t pairs = 0;
  for (const std::uint64_t base : bases) {
    for (const std::uint64_t modulus : moduli) {
      if (base >= modulus || modulus % base == 0 || ++pairs > kMostPairs)
        continue;
      if (auto twins = HashTwins(base, modulus))
        clues.twins.push_back(*std::move(twins));
    }
  }
  const auto is_odd_base = [](std::uint64_t base) {
    return base % 2 == 1 && (base == 31 || !std::has_single_bit(base + 1));
  };
  if (std::ranges::any_of(bases, is_odd_base))
    clues.twins.insert(clues.twins.end(),
                       {ThueMorseTwins(128), ThueMorseTwins(1024)});
}

}  // namespace

Clues Clues::Read(std::string_view source, std::string_view headers) {
  const std::vector<std::string> tokens = Tokens(source);
  Numbers constants = NumbersIn(tokens);
  AddLimitsOfTypes(tokens, constants);
  const Numbers stated = NumbersIn(Tokens(AsCode(headers)));
  Clues clues = {{constants.upper_bound(2), constants.end()},
                 {stated.upper_bound(2), stated.end()},
                 QuotedLetters(source)};
  AddTwins(clues);
  return clues;
}

}  // namespace lemma::search
