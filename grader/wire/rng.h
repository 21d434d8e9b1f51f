// A seeded generator (SplitMix64) that gives the same numbers on every platform
// and costs nothing to seed, unlike those of <random>.

#ifndef GRADER_WIRE_RNG_H_
#define GRADER_WIRE_RNG_H_

#include <cstdint>
#include <utility>

namespace lemma {

class Rng {
 public:
  explicit Rng(std::uint64_t seed) : state_(seed) {}

  std::uint64_t Next() {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31);
  }

  // Uniform on [0, n), for n >= 1.
  std::uint64_t Below(std::uint64_t n) {
    const std::uint64_t uneven = -n % n;
    std::uint64_t bits = Next();
    while (bits < uneven) bits = Next();
    return bits % n;
  }

  // Uniform on [low, high].
  std::int64_t Between(std::int64_t low, std::int64_t high) {
    return low + static_cast<std::int64_t>(Below(high - low + 1));
  }

  template <typename Sequence>
  auto Pick(const Sequence& choices) {
    return choices[Below(choices.size())];
  }

  template <typename Sequence>
  void Shuffle(Sequence& items) {
    for (std::uint64_t i = 1; i < items.size(); ++i)
      std::swap(items[i], items[Below(i + 1)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace lemma

#endif  // GRADER_WIRE_RNG_H_
