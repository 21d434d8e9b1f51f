// The prefix function: how a pattern overlaps itself.
//
// Strings are arbitrary bytes, and a view does not end in a NUL. m is the
// length of the pattern. A border of a word is both a prefix and a suffix of
// it, and is proper if it is shorter than the word.

#ifndef EXERCISES_MATCHING_PREFIX_FUNCTION_PREFIX_FUNCTION_H_
#define EXERCISES_MATCHING_PREFIX_FUNCTION_PREFIX_FUNCTION_H_

#include <cstddef>
#include <string_view>
#include <vector>

namespace lemma {

// Entry i is the length of the longest proper border of pattern[0..i]. There
// are m entries.
//
// Constraints: none; the pattern may be empty.
// Complexity: O(m); the grader allows 400 steps for each letter.
// Example: "aabaab" gives {0, 1, 0, 1, 2, 3}.
std::vector<std::size_t> PrefixFunction(std::string_view pattern);

}  // namespace lemma

#endif  // EXERCISES_MATCHING_PREFIX_FUNCTION_PREFIX_FUNCTION_H_
