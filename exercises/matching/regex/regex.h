// Regular expressions: turns one into a nondeterministic automaton (an NFA),
// and runs that without backtracking.
//
// Strings are arbitrary bytes, and a view does not end in a NUL. n is the
// length of the text. The parsing is done for you; reports show an expression
// in the usual notation, with () for the empty word.

#ifndef EXERCISES_MATCHING_REGEX_REGEX_H_
#define EXERCISES_MATCHING_REGEX_REGEX_H_

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

namespace lemma {

// A tree of m nodes. Each kind is listed with the words of its language.
struct Expression {
  enum class Kind {
    kEmpty,     // ()     the empty word
    kLetter,    // a      the word of that one letter
    kConcat,    // xy     a word of each part, in order; two or more parts
    kUnion,     // x|y    a word of any part; two or more parts
    kOptional,  // x?     none or one word of the one part
    kStar,      // x*     any number of words of the one part, or none
    kPlus,      // x+     one or more words of the one part
  };

  Kind kind = Kind::kEmpty;
  char letter = 0;  // only for kLetter
  std::vector<Expression> parts;
};

struct Transition {
  std::size_t from;
  std::size_t to;
  std::optional<char> letter;  // without one it is empty, and reads nothing
};

// The states are 0 to state_count - 1, and start may be the same as accept. The
// NFA accepts a word if some path from start to accept spells it. Transitions
// stand in any order, and may repeat or form loops, empty ones too. Its size s
// is the number of its states plus that of its transitions.
struct Nfa {
  std::size_t state_count = 0;
  std::size_t start = 0;
  std::size_t accept = 0;
  std::vector<Transition> transitions;
};

// Any NFA that accepts exactly the expression's language, with at most 4m
// states and 8m transitions.
//
// Constraints: m <= 10000.
// Complexity: O(m); the grader allows 2000 steps for each node.
// Example: a+ may give {2, 0, 1, {{0, 1, 'a'}, {1, 0, std::nullopt}}}.
Nfa Compile(const Expression& expression);

// Entry i lists the states at which a path from start can end if it spells
// text[0..i): each once, in any order. There are n + 1 entries.
//
// Constraints: the NFA is any valid one, not only one that you would build.
// Complexity: O((n + 1) s); the grader allows 600 times that product.
// Example: the NFA above and the text "ab" give {{0}, {0, 1}, {}}.
std::vector<std::vector<std::size_t>> ActiveStates(const Nfa& nfa,
                                                   std::string_view text);

// Whether the NFA accepts the whole text.
//
// Constraints: those of ActiveStates.
// Complexity: O((n + 1) s); the grader allows 600 times that product.
// Example: the NFA above accepts "aa", but neither "" nor "ab".
bool Accepts(const Nfa& nfa, std::string_view text);

}  // namespace lemma

#endif  // EXERCISES_MATCHING_REGEX_REGEX_H_
