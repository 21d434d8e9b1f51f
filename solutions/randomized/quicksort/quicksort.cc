#include "exercises/randomized/quicksort/quicksort.h"

#include <cstddef>
#include <utility>

namespace lemma {
namespace {

// Returns the range [less, greater) where the pivot and its equals end up.
std::pair<std::size_t, std::size_t> Partition(std::span<Key> keys, Key pivot) {
  std::size_t less = 0;
  std::size_t greater = keys.size();
  for (std::size_t next = 0; next < greater;) {
    // Invariant: keys[0..less) are below the pivot, keys[less..next) equal it,
    // and keys[greater..) are above it.
    const std::weak_ordering side = keys[next] <=> pivot;
    if (std::is_lt(side)) {
      std::swap(keys[less++], keys[next++]);
    } else if (std::is_gt(side)) {
      std::swap(keys[next], keys[--greater]);
    } else {
      ++next;
    }
  }
  return {less, greater};
}

}  // namespace

void Quicksort(std::span<Key> keys, Random& random) {
  if (keys.size() < 2) return;
  const Key pivot = keys[random.Below(keys.size())];
  const auto [less, greater] = Partition(keys, pivot);
  Quicksort(keys.first(less), random);
  Quicksort(keys.subspan(greater), random);
}

}  // namespace lemma
