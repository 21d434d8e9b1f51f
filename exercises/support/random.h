// The coin of the randomized exercises.
//
// Take all randomness from the Random that you are given. The grader then sees
// every draw, and can compute the probability of each outcome of your code. The
// same draws must give the same result, so rand(), std::random_device, the
// clock and generators kept between calls are out. How many draws you make, and
// in which order, is up to you.

#ifndef EXERCISES_SUPPORT_RANDOM_H_
#define EXERCISES_SUPPORT_RANDOM_H_

#include <cstdint>

namespace lemma {

class Random {
 public:
  // Uniform on [0, n), and independent of all other draws.
  //
  // Constraints: n >= 1.
  // Complexity: O(1).
  // Example: 1 + random.Below(6) rolls a die.
  std::uint64_t Below(std::uint64_t n);

  // A UniformRandomBitGenerator of 64 bits, for use with <random>.
  using result_type = std::uint64_t;
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT64_MAX; }
  result_type operator()() {
    constexpr result_type kHalf = result_type{1} << 32;
    const result_type high = Below(kHalf);
    return high * kHalf + Below(kHalf);
  }
};

}  // namespace lemma

#endif  // EXERCISES_SUPPORT_RANDOM_H_
