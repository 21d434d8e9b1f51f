// Cuts C++ source into its smallest pieces, without preprocessing it.

#ifndef GRADER_BASE_LEXER_H_
#define GRADER_BASE_LEXER_H_

#include <string_view>
#include <vector>

namespace lemma {

struct Lexeme {
  enum Kind {
    kBlank,
    kComment,
    kInclude,  // a whole #include or #pragma line
    kWord,     // a name or a keyword
    kNumber,
    kQuoted,  // a string or a character
    kMark,    // an operator, punctuation, or a stray byte
  };
  Kind kind;
  std::string_view text;  // a part of the source; never empty
};

// The piece that the text starts with. The text must not be empty.
Lexeme FirstLexeme(std::string_view rest);

// Accepts any bytes, in linear time. The texts, put together, are the source.
std::vector<Lexeme> Lex(std::string_view source);

}  // namespace lemma

#endif  // GRADER_BASE_LEXER_H_
