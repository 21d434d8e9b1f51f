// The count-min sketch: how often each key of a stream came, to within eps N,
// in a table whose size does not depend on the stream.
//
// A key's frequency f is the sum of the counts that came with it, and N is the
// sum of all counts. N stays below 2^63. Keys are any 64-bit numbers.
//
// With the size that CountMinSize gives, for every stream with N > 0 and every
// key: Estimate >= f always, and Estimate >= f + eps N with probability at most
// delta.
//
// Keep nothing outside the sketch. The grader allows 32 bytes for each counter,
// 256 for each row, and 16 KiB beside them. It allows 300 steps for each row or
// counter that a complexity below names.

#ifndef EXERCISES_STREAMS_COUNT_MIN_COUNT_MIN_H_
#define EXERCISES_STREAMS_COUNT_MIN_COUNT_MIN_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "exercises/support/hash_family.h"
#include "exercises/support/random.h"

namespace lemma {

struct SketchSize {
  std::size_t width;  // counters in a row
  std::size_t depth;  // rows
};

// counters[row][column] is the sum of the frequencies of the keys with
// hashes[row](key) == column.
struct CountMin {
  std::vector<HashFunction> hashes;
  std::vector<std::vector<std::uint64_t>> counters;
};

// The width ceil(2 / eps) and the depth ceil(log2(1 / delta)). Where 2 / eps or
// the logarithm is within 1e-9 of a whole number k but is not k, both k and
// k + 1 pass.
//
// Constraints: 1e-6 <= eps < 1; 1e-18 <= delta <= 0.99.
// Complexity: O(depth).
// Example: eps = 0.5, delta = 0.3 gives the width 4 and the depth 2.
SketchSize CountMinSize(double eps, double delta);

// The sketch of the empty stream. Each row gets its own function, drawn from
// `family` independently of the others. All randomness comes from `random`.
//
// Constraints: width >= 1; depth >= 1.
// Complexity: O(width depth).
// Example: the width 4 and the depth 2 give two functions and two rows 0 0 0 0.
CountMin MakeCountMin(SketchSize size, const HashFamily& family,
                      Random& random);

// Records that `key` came `count` more times.
//
// Constraints: the sketch has a row; count >= 0.
// Complexity: O(depth).
// Example: if the rows send key 7 to the columns 3 and 0, then Update(7, 5)
//   makes the empty sketch 0 0 0 5 and 5 0 0 0.
void Update(CountMin& sketch, std::uint64_t key, std::uint64_t count);

// The smallest of the key's counters.
//
// Constraints: the sketch has a row.
// Complexity: O(depth).
// Example: after that update, key 7 has the estimate 5.
std::uint64_t Estimate(const CountMin& sketch, std::uint64_t key);

// Makes `sketch` the sketch of both streams together.
//
// Constraints: they are two objects with the same size and the same functions,
//   such as copies of one empty sketch.
// Complexity: O(width depth).
// Example: the rows 1 0 2 0 and 0 0 3 1 become 1 0 5 1.
void Merge(CountMin& sketch, const CountMin& other);

}  // namespace lemma

#endif  // EXERCISES_STREAMS_COUNT_MIN_COUNT_MIN_H_
