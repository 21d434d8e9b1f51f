// The hiring problem, and other expectations that indicator variables give.
//
// n candidates are interviewed one by one, and whoever has a higher score than
// all before is hired. Scores are any numbers, and all differ.
// H(n) = 1 + 1/2 + ... + 1/n.

#ifndef EXERCISES_PROBABILITY_HIRING_HIRING_H_
#define EXERCISES_PROBABILITY_HIRING_HIRING_H_

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "exercises/probability/rational.h"
#include "exercises/support/random.h"

namespace lemma {

// The places of those who are hired, first to last, when the interviews follow
// the order of the list.
//
// Constraints: n >= 0.
// Complexity: O(n); the grader allows 300 steps for each candidate.
// Example: {20, 10, 30} gives {0, 2}.
std::vector<std::size_t> Hires(std::span<const int> scores);

// The same when the interviews follow a uniformly random order. The places are
// still those in `scores`. So the r-th best is hired with probability exactly
// 1/r, independently of the others. All randomness comes from `random`.
//
// Constraints: n >= 0.
// Complexity: O(n), expected if you draw by rejection; the grader allows 500
//   steps for each candidate.
// Example: {20, 10, 30} gives {2} or {0, 2} with probability 1/3 each, and
//   {1, 2} or {1, 0, 2} with probability 1/6 each.
std::vector<std::size_t> RandomizedHires(std::span<const int> scores,
                                         Random& random);

// The expected number of hires in a uniformly random order.
//
// Constraints: 0 <= n <= 40, so that the fraction fits.
// Complexity: O(n) operations on fractions.
// Example: 11/6 for n = 3.
Rational ExpectedHires(int n);

// The expected number of places that hold the same value after a uniform
// shuffle as before it.
//
// Constraints: 0 <= n <= 1000 items, which may repeat.
// Complexity: O(n^2) or better.
// Example: 1 for {1, 2, 3}, and 5/3 for {5, 5, 7}.
Rational ExpectedFixedPoints(std::span<const int> items);

// The expected number of pairs of people who share a birthday, when birthdays
// are independent and uniform over the days.
//
// Constraints: 0 <= people <= 10^9; 1 <= days <= 10^9.
// Complexity: O(1) operations on fractions.
// Example: 378/365 for 28 people and 365 days.
Rational ExpectedSharedBirthdays(int people, int days);

}  // namespace lemma

#endif  // EXERCISES_PROBABILITY_HIRING_HIRING_H_
