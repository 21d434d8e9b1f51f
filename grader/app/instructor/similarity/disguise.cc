#include "grader/app/instructor/similarity/disguise.h"

#include <map>
#include <utility>

#include "grader/app/instructor/similarity/tokens.h"
#include "grader/base/lexer.h"

namespace lemma::similarity {

std::string Renamed(std::string_view source) {
  std::map<std::string_view, std::size_t> numbers;
  std::string copy;
  for (const auto& [kind, text] : Lex(source)) {
    if (kind == Lexeme::kWord && IsName(text)) {
      copy += "v" + std::to_string(
                        numbers.emplace(text, numbers.size()).first->second);
    } else {
      copy += text;
    }
  }
  return copy;
}

std::string Reformatted(std::string_view source) {
  std::string copy;
  for (const auto& [kind, text] : Lex(source)) {
    if (kind == Lexeme::kBlank || kind == Lexeme::kComment) continue;
    copy += text == "{" ? "\n{ // my own idea\n\t" : text;
    copy +=
        text == ";" || text == "}" || kind == Lexeme::kInclude ? "\n\t" : " ";
  }
  return copy;
}

std::string Reordered(std::string_view source) {
  std::string copy;
  std::string reversed;  // the finished definitions of this namespace
  std::string current;
  bool opens_namespace = false;
  int depth = 0;
  for (const auto& [kind, text] : Lex(source)) {
    current += text;
    if (text == "namespace" || text == ";") opens_namespace = text != ";";
    if (text == "{" ? std::exchange(opens_namespace, false)
                    : text == "}" && depth == 0) {
      copy += std::exchange(reversed, "");
      copy += std::exchange(current, "");
    } else if (text == "{") {
      ++depth;
    } else if (text == "}" && --depth == 0) {
      reversed.insert(0, std::exchange(current, "") + "\n");
    }
  }
  return copy + reversed + current;
}

std::string Padded(std::string_view source, int n) {
  std::string copy;
  int parentheses = 0;
  int statements = 0;
  for (const auto& [kind, text] : Lex(source)) {
    copy += text;
    parentheses += (text == "(") - (text == ")");
    if (text == ";" && parentheses == 0 && ++statements % n == 0)
      copy += " (void)0;";
  }
  return copy;
}

}  // namespace lemma::similarity
