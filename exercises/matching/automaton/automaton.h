// The matching automaton: one table look-up for each letter of the text.
//
// Strings are arbitrary bytes, and a view does not end in a NUL. n is the
// length of the text and m that of the pattern, which may be the longer one. An
// alphabet is a string of k different bytes in any order, with 1 <= k <= 256.

#ifndef EXERCISES_MATCHING_AUTOMATON_AUTOMATON_H_
#define EXERCISES_MATCHING_AUTOMATON_AUTOMATON_H_

#include <cstddef>
#include <string_view>
#include <vector>

namespace lemma {

// A row for each state from 0 to m, and a column for each letter: table[q][j]
// is the state that follows q on the letter alphabet[j].
using TransitionTable = std::vector<std::vector<std::size_t>>;

// sigma(word): the length of the longest prefix of the pattern that is a suffix
// of the word. It may be all of either.
//
// Constraints: m >= 1; the word may be empty.
// Complexity: O(m^2) is enough.
// Example: for the pattern "ab", "" gives 0, "ccaca" gives 1, "ccab" gives 2.
std::size_t SuffixFunction(std::string_view pattern, std::string_view word);

// The table in which the letter c leads from q to sigma(pattern[0..q) + c).
//
// Constraints: m >= 1; the pattern's letters are in the alphabet.
// Complexity: O(mk); the grader allows 400 steps for each entry. A right table
// in O(m^3 k) earns part of the marks.
// Example: pattern "aa", alphabet "ab" gives {{1, 0}, {2, 0}, {2, 0}}.
TransitionTable BuildTable(std::string_view pattern, std::string_view alphabet);

// Entry i is the state after text[0..i], starting from state 0. There are n
// entries.
//
// Constraints: the table is that of some pattern over this alphabet, and is
// given to you; the text's letters are in the alphabet.
// Complexity: O(n + k); the grader allows 400 (n + k) steps.
// Example: the table of "aa" and the text "aaab" give {1, 2, 2, 0}.
std::vector<std::size_t> AutomatonStates(const TransitionTable& table,
                                         std::string_view alphabet,
                                         std::string_view text);

// Every shift at which the table's pattern occurs, in rising order. Occurrences
// may overlap.
//
// Constraints: those of AutomatonStates.
// Complexity: O(n + k); the grader allows 400 (n + k) steps.
// Example: the table of "aa" and the text "aaab" give {0, 1}.
std::vector<std::size_t> AutomatonFindAll(const TransitionTable& table,
                                          std::string_view alphabet,
                                          std::string_view text);

}  // namespace lemma

#endif  // EXERCISES_MATCHING_AUTOMATON_AUTOMATON_H_
