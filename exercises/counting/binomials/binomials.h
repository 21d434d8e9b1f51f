// Binomial coefficients, exact up to the edge of 64 bits.
//
// C(n, k) is the number of subsets of k elements of a set of n elements.
// count.h says what a Count is.

#ifndef EXERCISES_COUNTING_BINOMIALS_BINOMIALS_H_
#define EXERCISES_COUNTING_BINOMIALS_BINOMIALS_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "exercises/counting/count.h"

namespace lemma {

// C(n, k), which is 0 if k > n.
//
// Constraints: n and k may be any numbers.
// Complexity: O(1), since few factors make any count too large; the grader
//   allows 1,000,000 steps.
// Example: C(5, 2) is 10. C(67, 33) fits, and C(68, 34) gives nothing.
Count Binomial(std::uint64_t n, std::uint64_t k);

// The first rows of Pascal's triangle. Row n is C(n, 0), ..., C(n, n).
//
// Constraints: rows <= 200.
// Complexity: O(rows^2); the grader allows 5,000 steps for each entry.
// Example: 3 rows are {1}, {1, 1}, {1, 2, 1}.
std::vector<std::vector<Count>> PascalTriangle(std::size_t rows);

// The n + 1 terms of (x + y)^n. Term k is C(n, k) x^(n - k) y^k, and 0^0 is 1.
//
// Constraints: n <= 200; x and y may be any numbers.
// Complexity: O(n^2) or better; the grader allows 50,000 steps for each term.
// Example: x = 2, y = 3, n = 3 give {8, 36, 54, 27}, whose sum is 5^3.
std::vector<Count> Expand(std::uint64_t x, std::uint64_t y, std::size_t n);

}  // namespace lemma

#endif  // EXERCISES_COUNTING_BINOMIALS_BINOMIALS_H_
