// Selections with and without order and repetition, and stars and bars.
//
// count.h says what a Count is. Numbers may be as large as 2^64 - 1, and their
// sums larger. A list has L <= 100,000 entries. For O(1) the grader
// allows 1,000,000 steps, and for O(L) 300 more for each entry or letter.

#ifndef EXERCISES_COUNTING_ARRANGEMENTS_ARRANGEMENTS_H_
#define EXERCISES_COUNTING_ARRANGEMENTS_ARRANGEMENTS_H_

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "exercises/counting/count.h"

namespace lemma {

// Gives C(n, k) for any n and k, in O(1). It is 0 if k > n.
using BinomialFunction = Count (*)(std::uint64_t n, std::uint64_t k);

// The lists of r different things out of n.
//
// Constraints: r may be 0, or above n.
// Complexity: O(1), since few factors make any count too large.
// Example: n = 4, r = 2 give 12.
Count Permutations(std::uint64_t n, std::uint64_t r);

// The lists of r things out of n kinds, which may repeat.
//
// Constraints: n and r may be 0; there is always one empty list.
// Complexity: O(1), or O(log r).
// Example: n = 4, r = 2 give 16.
Count Words(std::uint64_t n, std::uint64_t r);

// The selections of r things out of n kinds, which may repeat and have no
// order.
//
// Constraints: n and r may be 0; there is always one empty selection.
// Complexity: O(1).
// Example: n = 4, r = 2 give 10.
Count Multisets(std::uint64_t n, std::uint64_t r, BinomialFunction binomial);

// The words that hold letter i exactly copies[i] times.
//
// Constraints: the list may be empty, and its entries may be 0.
// Complexity: O(L).
// Example: SUCCESSOR has the copies {3, 1, 2, 1, 1, 1}, which give 30240.
Count Multinomial(std::span<const std::uint64_t> copies,
                  BinomialFunction binomial);

// The solutions in whole numbers of x[0] + ... + x[L - 1] = total, with each
// x[i] >= lower[i].
//
// Constraints: the list may be empty; an empty sum is 0.
// Complexity: O(L).
// Example: the total 11 and the bounds {1, 2, 3} give 21.
Count Solutions(std::uint64_t total, std::span<const std::uint64_t> lower,
                BinomialFunction binomial);

// For each part that many '*', with a '|' between each part and the next.
//
// Constraints: L >= 1; the parts sum to at most 100,000.
// Complexity: O(L), counting the letters of the result.
// Example: {2, 0, 1} gives "**||*".
std::string ToStarsAndBars(std::span<const std::uint64_t> parts);

// The inverse of ToStarsAndBars.
//
// Constraints: the picture holds only '*' and '|', and may be empty.
// Complexity: O(L), counting the letters of the picture.
// Example: "**||*" gives {2, 0, 1}, and "" gives {0}.
std::vector<std::uint64_t> FromStarsAndBars(std::string_view picture);

}  // namespace lemma

#endif  // EXERCISES_COUNTING_ARRANGEMENTS_ARRANGEMENTS_H_
