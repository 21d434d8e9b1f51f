#include "exercises/probability/shuffle/shuffle.h"

#include <cstddef>
#include <utility>

namespace lemma {

void Shuffle(std::span<int> items, Random& random) {
  const std::size_t n = items.size();
  for (std::size_t i = 0; i < n; ++i) {
    // Invariant: items[0..i) is a uniformly random sequence of i of the items.
    const std::size_t j = i + random.Below(n - i);
    std::swap(items[i], items[j]);
  }
}

}  // namespace lemma
