#include "grader/app/instructor/similarity/tokens.h"
#include "grader/base/lexer.h"
#include "grader/tests/fuzz/target.h"

namespace lemma::fuzz {
namespace {

using similarity::Tokenize;

bool Check(const std::string& source) {
  std::string joined;
  for (const Lexeme& lexeme : Lex(source)) {
    Require(!lexeme.text.empty(), "no lexeme is empty");
    joined += lexeme.text;
  }
  Require(joined == source, "the lexemes make up the source");

  const similarity::Tokens tokens = Tokenize(source);
  Require(tokens.symbols.size() == tokens.extents.size(),
          "each symbol has an extent");
  std::size_t done = 0;
  for (const auto& [begin, end] : tokens.extents) {
    Require(done <= begin && begin < end && end <= source.size(),
            "the extents are in order, and inside the source");
    done = end;
  }
  Require(Tokenize("/* a */ // b\n" + source).symbols == tokens.symbols,
          "a leading comment changes nothing");
  return !tokens.symbols.empty();
}

}  // namespace

Target Tokenizer() {
  return {
      "tokenizer",
      Check,
      {"#include <x>\nx;", "std::f(1e+3, 'a'); // b", R"~(u8R"x(a)x" "\"")~"},
      {"\"", "'",  "\\", "\n",      "//",    "/*",  "*/", "R\"",
       "(",  ")",  "#",  "include", "u8",    "L",   "1e", "+",
       ".",  "::", "x",  "long",    "const", "and", " ",  "{"}};
}

}  // namespace lemma::fuzz
