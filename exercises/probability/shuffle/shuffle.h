// A uniformly random permutation, made in place.

#ifndef EXERCISES_PROBABILITY_SHUFFLE_SHUFFLE_H_
#define EXERCISES_PROBABILITY_SHUFFLE_SHUFFLE_H_

#include <span>

#include "exercises/support/random.h"

namespace lemma {

// Rearranges the n items so that each of the n! ways to do so has probability
// exactly 1/n!. All randomness comes from `random`.
//
// Constraints: n >= 0; items may be any numbers, and may repeat.
// Complexity: O(n) time, expected if you draw by rejection, and O(1) space. The
//   grader allows 300 steps for each item, and 16 KiB beside the items.
// Example: {1, 2, 3} becomes each of its six orders with probability 1/6.
void Shuffle(std::span<int> items, Random& random);

}  // namespace lemma

#endif  // EXERCISES_PROBABILITY_SHUFFLE_SHUFFLE_H_
