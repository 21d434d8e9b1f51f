// Randomized selection: the k-th smallest key, without sorting. key.h says how
// comparisons are counted.
//
// n is the number of keys. Both functions may use `keys` as scratch space, and
// take all randomness from `random`. Of equal keys, any may be returned.

#ifndef EXERCISES_RANDOMIZED_QUICKSELECT_QUICKSELECT_H_
#define EXERCISES_RANDOMIZED_QUICKSELECT_QUICKSELECT_H_

#include <cstddef>
#include <span>

#include "exercises/randomized/key.h"
#include "exercises/support/random.h"

namespace lemma {

// The k-th smallest key: k = 1 is the least, and repeats count.
//
// Constraints: 1 <= k <= n; keys may repeat.
// Complexity: on every input, the expected number of comparisons is at most
//   that of the lecture's algorithm, with no cut-off for short parts: the sum
//   of 2 / (max(j, k) - min(i, k) + 1) over 1 <= i < j <= n, which is below 4
//   n. O(n) expected time. The grader allows a single run 64 n comparisons, and
//   50 steps for each of those.
// Example: {30, 10, 20} and k = 1 give 10, after 7/3 comparisons on average.
Key Select(std::span<Key> keys, std::size_t k, Random& random);

// The middle key; of two middle keys, the smaller.
//
// Constraints: n >= 1; keys may repeat.
// Complexity: as for Select.
// Example: {40, 10, 30, 20} gives 20.
Key Median(std::span<Key> keys, Random& random);

}  // namespace lemma

#endif  // EXERCISES_RANDOMIZED_QUICKSELECT_QUICKSELECT_H_
