#include "exercises/randomized/quickselect/quickselect.h"

#include <algorithm>
#include <cstddef>

namespace lemma {
namespace {

// Moves the wanted keys to the front, and returns how many there are.
template <typename Wanted>
std::size_t MoveToFront(std::span<Key> keys, Wanted wanted) {
  return std::partition(keys.begin(), keys.end(), wanted) - keys.begin();
}

}  // namespace

Key Select(std::span<Key> keys, std::size_t k, Random& random) {
  while (keys.size() > 1) {
    // Invariant: the answer is the k-th smallest of the keys that are left.
    const Key pivot = keys[random.Below(keys.size())];
    const std::size_t less =
        MoveToFront(keys, [&](Key key) { return key < pivot; });
    if (k <= less) {
      keys = keys.first(less);
      continue;
    }
    const std::size_t equal =
        MoveToFront(keys.subspan(less), [&](Key key) { return key == pivot; });
    if (k <= less + equal) return pivot;
    keys = keys.subspan(less + equal);
    k -= less + equal;
  }
  return keys.front();
}

Key Median(std::span<Key> keys, Random& random) {
  return Select(keys, (keys.size() + 1) / 2, random);
}

}  // namespace lemma
