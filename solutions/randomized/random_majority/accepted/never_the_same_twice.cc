// Tries the places in a random order, so that none is tried twice, and stops
// counting once the outcome is plain. Draws through <random>.

#include <numeric>
#include <random>
#include <vector>

#include "exercises/randomized/random_majority/random_majority.h"

namespace lemma {

std::optional<Key> FindMajority(std::span<const Key> keys, int rounds,
                                Random& random) {
  std::vector<std::size_t> untried(keys.size());
  std::iota(untried.begin(), untried.end(), 0);
  for (; rounds > 0 && !untried.empty(); --rounds, untried.pop_back()) {
    std::uniform_int_distribution<std::size_t> place(0, untried.size() - 1);
    std::swap(untried.back(), untried[place(random)]);
    std::size_t missing = keys.size() / 2 + 1;
    for (std::size_t left = keys.size(); left >= missing; --left) {
      if (keys[left - 1] != keys[untried.back()]) continue;
      if (--missing == 0) return keys[left - 1];
    }
  }
  return std::nullopt;
}

std::optional<Key> GuessMajority(std::span<const Key> keys, Random& random) {
  return FindMajority(keys, 1, random);
}

int RoundsFor(std::uint64_t odds) {
  return odds == 1 ? 0 : 1 + RoundsFor(odds - odds / 2);
}

}  // namespace lemma
