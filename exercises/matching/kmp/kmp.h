// Knuth-Morris-Pratt: finds a pattern in a text in one pass over the text.
//
// Strings are arbitrary bytes, and a view does not end in a NUL. n is the
// length of the text and m that of the pattern, which may be the longer one. pi
// is given to you: pi[i] is the length of the longest proper border of
// pattern[0..i].

#ifndef EXERCISES_MATCHING_KMP_KMP_H_
#define EXERCISES_MATCHING_KMP_KMP_H_

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

namespace lemma {

// Entry i is the length of the longest prefix of the pattern that ends at
// text[i]. There are n entries, each from 0 to m.
//
// Constraints: m >= 1; pi is the pattern's prefix function.
// Complexity: O(n + m); the grader allows 400 steps for each letter.
// Example: text "aaba", pattern "aa", pi {0, 1} gives {1, 2, 0, 1}.
std::vector<std::size_t> KmpStates(std::string_view text,
                                   std::string_view pattern,
                                   std::span<const std::size_t> pi);

// Every shift s at which text[s..s+m) is the pattern, in rising order.
// Occurrences may overlap.
//
// Constraints: m >= 1; pi is the pattern's prefix function.
// Complexity: O(n + m); the grader allows 400 steps for each letter.
// Example: text "aaa", pattern "aa", pi {0, 1} gives {0, 1}.
std::vector<std::size_t> KmpFindAll(std::string_view text,
                                    std::string_view pattern,
                                    std::span<const std::size_t> pi);

}  // namespace lemma

#endif  // EXERCISES_MATCHING_KMP_KMP_H_
