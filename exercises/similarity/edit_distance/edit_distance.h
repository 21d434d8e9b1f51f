// How far apart two words are, and what they have in common.
//
// Strings are arbitrary bytes, and a view does not end in a NUL. n is the
// length of a and m that of b.

#ifndef EXERCISES_SIMILARITY_EDIT_DISTANCE_EDIT_DISTANCE_H_
#define EXERCISES_SIMILARITY_EDIT_DISTANCE_EDIT_DISTANCE_H_

#include <cstddef>
#include <string_view>
#include <vector>

namespace lemma {

// A change of one letter. The position counts from 0, in the word as the
// earlier edits have left it.
struct Edit {
  enum Kind : int {
    kInsert,      // puts `letter` before the position, which may be the length
    kDelete,      // removes the letter at the position; `letter` is ignored
    kSubstitute,  // overwrites the letter at the position with `letter`
  };
  Kind kind;
  std::size_t position;
  char letter;
};

// Says that a[in_a] = b[in_b].
struct Match {
  std::size_t in_a;
  std::size_t in_b;
};

// The least number of edits that turn a into b.
//
// Constraints: n, m >= 0; (n + 1)(m + 1) <= 2^20.
// Complexity: O(nm); the grader allows 400 (n + 1)(m + 1) steps.
// Example: "kitten" and "sitting" give 3.
std::size_t EditDistance(std::string_view a, std::string_view b);

// Any shortest list of edits that, applied one after another, turn a into b.
//
// Constraints: as for EditDistance.
// Complexity: O(nm); the grader allows 400 (n + 1)(m + 1) steps.
// Example: "ab" and "bc" may give {{kDelete, 0}, {kInsert, 1, 'c'}}.
std::vector<Edit> EditScript(std::string_view a, std::string_view b);

// Where the letters of any longest common subsequence stand. Both positions
// rise strictly from one match to the next.
//
// Constraints: as for EditDistance.
// Complexity: O(nm); the grader allows 400 (n + 1)(m + 1) steps.
// Example: "kitten" and "sitting" give {{1, 1}, {2, 2}, {3, 3}, {5, 5}}.
std::vector<Match> LongestCommonSubsequence(std::string_view a,
                                            std::string_view b);

}  // namespace lemma

#endif  // EXERCISES_SIMILARITY_EDIT_DISTANCE_EDIT_DISTANCE_H_
