// The borders, the periods and the primitive root of a word.
//
// A word is n arbitrary bytes, and a view does not end in a NUL. pi is given to
// you: pi[i] is the length of the longest proper border of word[0..i].

#ifndef EXERCISES_PERIODICITY_PERIODS_PERIODS_H_
#define EXERCISES_PERIODICITY_PERIODS_PERIODS_H_

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lemma {

// Every b < n for which the first b letters are also the last b, in falling
// order. The last is 0, unless the word is empty: then there is none.
//
// Constraints: n >= 0; pi is the word's prefix function.
// Complexity: O(n); the grader allows 200 steps for each letter.
// Example: "ababa", pi {0, 0, 1, 2, 3} gives {3, 1, 0}.
std::vector<std::size_t> Borders(std::string_view word,
                                 std::span<const std::size_t> pi);

// Every p from 1 to n for which word[i] = word[i + p] wherever both exist, in
// rising order. A period need not divide n.
//
// Constraints: n >= 0; pi is the word's prefix function.
// Complexity: O(n); the grader allows 200 steps for each letter.
// Example: "ababa", pi {0, 0, 1, 2, 3} gives {2, 4, 5}.
std::vector<std::size_t> Periods(std::string_view word,
                                 std::span<const std::size_t> pi);

// The shortest word of which this one is a whole number of copies. The empty
// word is its own root.
//
// Constraints: n >= 0; pi is the word's prefix function.
// Complexity: O(n); the grader allows 200 steps for each letter.
// Example: "ababab" gives "ab", but "ababa" gives "ababa".
std::string PrimitiveRoot(std::string_view word,
                          std::span<const std::size_t> pi);

}  // namespace lemma

#endif  // EXERCISES_PERIODICITY_PERIODS_PERIODS_H_
