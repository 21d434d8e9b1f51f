#include "exercises/randomized/random_majority/random_majority.h"

#include <algorithm>
#include <bit>
#include <cstddef>

namespace lemma {

std::optional<Key> GuessMajority(std::span<const Key> keys, Random& random) {
  if (keys.empty()) return std::nullopt;
  const Key candidate = keys[random.Below(keys.size())];
  const std::size_t count = std::count(keys.begin(), keys.end(), candidate);
  if (2 * count > keys.size()) return candidate;
  return std::nullopt;
}

std::optional<Key> FindMajority(std::span<const Key> keys, int rounds,
                                Random& random) {
  for (int round = 0; round < rounds; ++round) {
    // Invariant: a majority lets a run get here with probability <= 2^-round.
    const std::optional<Key> majority = GuessMajority(keys, random);
    if (majority) return majority;
  }
  return std::nullopt;
}

int RoundsFor(std::uint64_t odds) {
  return static_cast<int>(std::bit_width(odds - 1));
}

}  // namespace lemma
