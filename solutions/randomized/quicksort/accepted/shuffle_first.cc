// Makes all draws at the start, and then always takes the first key as the
// pivot, with a stack of parts and the library's partition.

#include <algorithm>
#include <vector>

#include "exercises/randomized/quicksort/quicksort.h"

namespace lemma {

void Quicksort(std::span<Key> keys, Random& random) {
  for (std::size_t i = 1; i < keys.size(); ++i)
    std::swap(keys[i], keys[random.Below(i + 1)]);
  std::vector<std::span<Key>> parts = {keys};
  while (!parts.empty()) {
    const std::span<Key> part = parts.back();
    parts.pop_back();
    if (part.empty()) continue;
    const Key pivot = part.front();
    const auto equal = std::partition(part.begin(), part.end(),
                                      [&](Key key) { return key < pivot; });
    const auto greater = std::partition(equal, part.end(),
                                        [&](Key key) { return pivot == key; });
    parts.emplace_back(part.begin(), equal);
    parts.emplace_back(greater, part.end());
  }
}

}  // namespace lemma
