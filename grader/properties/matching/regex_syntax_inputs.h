// The usual notation of regular expressions, in which inputs are shown and
// shrunk. A backslash makes the next byte a letter.

#ifndef GRADER_PROPERTIES_MATCHING_REGEX_SYNTAX_INPUTS_H_
#define GRADER_PROPERTIES_MATCHING_REGEX_SYNTAX_INPUTS_H_

#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "exercises/matching/regex/regex.h"

namespace lemma {

class ExpressionParser {
 public:
  // Nothing, if the notation is malformed.
  static std::optional<Expression> Parse(std::string_view notation) {
    ExpressionParser parser(notation);
    Expression expression = parser.Union();
    if (parser.malformed_ || !parser.rest_.empty()) return std::nullopt;
    return expression;
  }

 private:
  using Kind = Expression::Kind;

  explicit ExpressionParser(std::string_view notation) : rest_(notation) {}

  static Expression Joined(Kind kind, std::vector<Expression> parts) {
    if (parts.empty()) return {};
    if (parts.size() == 1) return std::move(parts[0]);
    return {.kind = kind, .parts = std::move(parts)};
  }

  bool NextIsOneOf(std::string_view bytes) const {
    return !rest_.empty() && bytes.find(rest_[0]) != std::string_view::npos;
  }

  bool Accept(char byte) {
    if (!rest_.starts_with(byte)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  char Take() {
    const char byte = rest_.empty() ? '\0' : rest_[0];
    if (!Accept(byte)) malformed_ = true;
    return byte;
  }

  Expression Union() {
    std::vector<Expression> parts;
    do {
      parts.push_back(Concat());
    } while (Accept('|'));
    return Joined(Kind::kUnion, std::move(parts));
  }

  Expression Concat() {
    std::vector<Expression> parts;
    while (!rest_.empty() && !NextIsOneOf("|)")) parts.push_back(Repetition());
    return Joined(Kind::kConcat, std::move(parts));
  }

  Expression Repetition() {
    Expression expression = Atom();
    while (NextIsOneOf("?*+")) {
      const char sign = Take();
      Expression repeated = {sign == '?'   ? Kind::kOptional
                             : sign == '*' ? Kind::kStar
                                           : Kind::kPlus};
      repeated.parts.push_back(std::move(expression));
      expression = std::move(repeated);
    }
    return expression;
  }

  Expression Atom() {
    if (Accept('(')) {
      Expression inner = Union();
      if (!Accept(')')) malformed_ = true;
      return inner;
    }
    if (NextIsOneOf("?*+")) malformed_ = true;
    Accept('\\');
    return {Kind::kLetter, Take()};
  }

  std::string_view rest_;
  bool malformed_ = false;
};

inline std::size_t NodeCount(const Expression& expression) {
  std::size_t count = 1;
  for (const Expression& part : expression.parts) count += NodeCount(part);
  return count;
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_MATCHING_REGEX_SYNTAX_INPUTS_H_
