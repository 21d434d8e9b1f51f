#include "grader/host/submission/source_text.h"

#include <algorithm>
#include <array>

#include "grader/base/lexer.h"

namespace lemma {
namespace {

constexpr std::array<std::string_view, 15> kTypeWords = {
    "int",    "long",   "short",    "char",     "bool",
    "float",  "double", "unsigned", "size_t",   "int64_t",
    "string", "vector", "map",      "uint64_t", "_GLIBCXX_DEBUG"};

// What follows the directive's name, if it has that name.
std::optional<std::string_view> Operand(std::string_view directive,
                                        std::string_view name) {
  if (!directive.starts_with(name)) return std::nullopt;
  directive.remove_prefix(name.size());
  return directive.substr(
      std::min(directive.find_first_not_of(" \t"), directive.size()));
}

}  // namespace

SourceText::SourceText(std::string_view source) {
  int line = 1;
  int disabled_depth = 0;
  for (std::size_t length = 0; !source.empty(); source.remove_prefix(length)) {
    const Lexeme token = FirstLexeme(source);
    length = token.text.size();
    if (token.text[0] == '#') {
      length = std::min(source.find('\n'), source.size());
      std::string text(*Operand(source.substr(0, length), "#"));
      text.erase(std::min(text.find("//"), text.size()));
      text.erase(text.find_last_not_of(" \t\r") + 1);
      if (text == "if 0" || (disabled_depth > 0 && text.starts_with("if"))) {
        ++disabled_depth;
      } else if (disabled_depth == 0) {
        directives_.push_back({text, line});
      } else if (text.starts_with("endif") ||
                 (disabled_depth == 1 && text.starts_with("el"))) {
        --disabled_depth;
      }
    } else if (disabled_depth == 0 && token.kind != Lexeme::kComment &&
               token.kind != Lexeme::kBlank) {
      tokens_.push_back({std::string(token.text), line});
    }
    line +=
        static_cast<int>(std::ranges::count(source.substr(0, length), '\n'));
  }
}

bool SourceText::HasWord(std::string_view word) const {
  return std::ranges::count(tokens_, word, &Mention::text) > 0;
}

int SourceText::LineOfDefinition(std::string_view function) const {
  for (std::size_t i = 0; i + 1 < tokens_.size(); ++i) {
    if (tokens_[i].text != function || tokens_[i + 1].text != "(") continue;
    const int line = tokens_[i].line;
    for (int depth = 0; ++i < tokens_.size();) {
      depth += (tokens_[i].text == "(") - (tokens_[i].text == ")");
      if (depth == 0) break;
    }
    if (i + 1 >= tokens_.size()) break;
    const std::string& next = tokens_[i + 1].text;
    if (next == "{" || next == "noexcept" || next == "const") return line;
  }
  return 0;
}

bool SourceText::ReplacesOperatorNew() const {
  return std::ranges::adjacent_find(
             tokens_, [](const Mention& first, const Mention& second) {
               return first.text == "operator" &&
                      (second.text == "new" || second.text == "delete");
             }) != tokens_.end();
}

std::optional<SourceText::Mention> SourceText::TypeMacro() const {
  for (const Mention& directive : directives_) {
    const std::string_view body =
        Operand(directive.text, "define").value_or("");
    if (!body.empty() &&
        std::ranges::count(kTypeWords, FirstLexeme(body).text) > 0)
      return Mention{"#" + directive.text, directive.line};
  }
  return std::nullopt;
}

std::optional<SourceText::Mention> SourceText::Include(
    std::string_view prefix) const {
  for (const Mention& directive : directives_) {
    const std::string_view name =
        Operand(directive.text, "include").value_or("");
    if (name.size() > 2 && name.substr(1).starts_with(prefix))
      return Mention{
          std::string(name.substr(1, name.find_first_of(">\"", 1) - 1)),
          directive.line};
  }
  return std::nullopt;
}

}  // namespace lemma
