// Inclusion-exclusion: the size of a union from the sizes of intersections.
//
// There are n finite sets, numbered from 0. Let S(j) be the sum of the sizes of
// all intersections of j of them. count.h says what a Count is.
//
// A term is one intersection. For O(n) steps per term the grader allows 2,000,
// and it expects no more questions than there are terms.

#ifndef EXERCISES_COUNTING_INCLUSION_EXCLUSION_INCLUSION_EXCLUSION_H_
#define EXERCISES_COUNTING_INCLUSION_EXCLUSION_INCLUSION_EXCLUSION_H_

#include <cstdint>

#include "exercises/counting/count.h"

namespace lemma {

// All that you can learn about the sets.
class Intersections {
 public:
  virtual ~Intersections() = default;
  // How many elements lie in all the chosen sets. Bit i of `chosen` stands for
  // set i; at least one bit must be set, and none from n on.
  virtual std::uint64_t Size(std::uint64_t chosen) = 0;
};

// The size of the union of the sets.
//
// Constraints: 0 <= n <= 14; each set has fewer than 2^64 elements.
// Complexity: O(n) for each of the 2^n - 1 terms.
// Example: the multiples of 2, of 3 and of 5 from 1 to 30 give 22.
Count UnionSize(int n, Intersections& sets);

// The alternating sum S(1) - S(2) + S(3) - ..., cut off after S(depth). It is
// at least the size of the union if depth is odd, and at most that if it is
// even.
//
// Constraints: 0 <= n <= 60; depth >= 0, and may be above n; there are at most
//   40,000 terms; each set has fewer than 2^40 elements.
// Complexity: O(n) for each intersection of 1 to `depth` sets.
// Example: for the same sets, the depths 0 to 3 give 0, 31, 21 and 22.
std::int64_t TruncatedSum(int n, int depth, Intersections& sets);

// The permutations of n things that leave none in its place.
//
// Constraints: n may be any number; the empty permutation counts.
// Complexity: O(1), as most counts are too large; the grader allows 1,000,000
//   steps.
// Example: n = 4 gives 9.
Count Derangements(std::uint64_t n);

// The maps from n things to k things that reach each of the k.
//
// Constraints: n and k may be any numbers; the empty map counts for n = k = 0.
// Complexity: O(1), likewise.
// Example: n = 4, k = 3 give 36.
Count Surjections(std::uint64_t n, std::uint64_t k);

}  // namespace lemma

#endif  // EXERCISES_COUNTING_INCLUSION_EXCLUSION_INCLUSION_EXCLUSION_H_
