// Monte Carlo majority: guess, check, and repeat until a miss is unlikely.
//
// A majority of n keys is a value that more than n / 2 of them have. Only == is
// needed; key.h says how comparisons are counted. Of the keys that have the
// majority's value, any may be returned. All randomness comes from `random`.

#ifndef EXERCISES_RANDOMIZED_RANDOM_MAJORITY_RANDOM_MAJORITY_H_
#define EXERCISES_RANDOMIZED_RANDOM_MAJORITY_RANDOM_MAJORITY_H_

#include <cstdint>
#include <optional>
#include <span>

#include "exercises/randomized/key.h"
#include "exercises/support/random.h"

namespace lemma {

// One round. If m of the keys form a majority, returns it with probability
// exactly m / n, and nothing otherwise. Without a majority, returns nothing.
//
// Constraints: n >= 0.
// Complexity: at most n comparisons.
// Example: {7, 3, 7, 5, 7} gives 7 with probability 3/5.
std::optional<Key> GuessMajority(std::span<const Key> keys, Random& random);

// The majority or nothing, and never another key. If there is a majority, it is
// missed with probability at most 2^-rounds.
//
// Constraints: n >= 0; 0 <= rounds <= 1000.
// Complexity: at most rounds * n comparisons, and at most 2 n in expectation if
//   there is a majority. O(rounds * n) time; the grader allows 200 steps for
//   each key and round.
// Example: {7, 3, 7, 5, 7} and 2 rounds give 7 with probability at least 3/4.
std::optional<Key> FindMajority(std::span<const Key> keys, int rounds,
                                Random& random);

// The fewest rounds t >= 0 for which 2^-t is at most 1 / odds.
//
// Constraints: odds >= 1, up to the largest std::uint64_t.
// Complexity: O(log odds).
// Example: a miss once in 1000 calls needs 10 rounds.
int RoundsFor(std::uint64_t odds);

}  // namespace lemma

#endif  // EXERCISES_RANDOMIZED_RANDOM_MAJORITY_RANDOM_MAJORITY_H_
