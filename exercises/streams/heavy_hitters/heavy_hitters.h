// Approximate heavy hitters: the keys that fill a k-th of a stream, found in
// one pass and in a space that does not grow with the stream.
//
// f is how often a key has come, and N the length of the stream so far. Keys
// are any 64-bit numbers. There is no coin: the guarantees hold on every
// stream.
//
// Let c = k + ceil(1 / eps). The grader allows 512 c bytes and 16 KiB beside
// them. For "O(log c)" it allows 250 (log2(c) + 2) steps.

#ifndef EXERCISES_STREAMS_HEAVY_HITTERS_HEAVY_HITTERS_H_
#define EXERCISES_STREAMS_HEAVY_HITTERS_HEAVY_HITTERS_H_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace lemma {

struct Hitter {
  std::uint64_t key;
  std::uint64_t estimate;
};

// Derive your own class from this one, in heavy_hitters.cc.
class HeavyHitters {
 public:
  virtual ~HeavyHitters() = default;

  // Takes the next key of the stream.
  //
  // Complexity: O(log c), amortized over the stream.
  virtual void Add(std::uint64_t key) = 0;

  // A list, in any order, of different keys that have come:
  //   - every key with f >= N / k is in it;
  //   - no key with f < N / k - eps N is in it;
  //   - each estimate is within eps N of f, on either side.
  // A miss of 1e-6 in a bound with eps counts as rounding. The stream may go on
  // afterwards.
  //
  // Complexity: O(c log c).
  virtual std::vector<Hitter> List() const = 0;
};

// A finder for a stream that has yet to start. Several may be in use at once.
//
// Constraints: 1 <= k <= 100000; 1e-5 <= eps < 1. Either of 1 / k and eps may
//   be the larger.
// Complexity: O(c).
// Example: with k = 2 and eps = 0.1, both after 1, 1, 2 and after 1, 1, 2, 3
//   the only right list is {key 1, estimate 2}.
std::unique_ptr<HeavyHitters> MakeHeavyHitters(std::size_t k, double eps);

}  // namespace lemma

#endif  // EXERCISES_STREAMS_HEAVY_HITTERS_HEAVY_HITTERS_H_
