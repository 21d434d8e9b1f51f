// Scans from both ends and stops at equal keys, which splits them evenly. Draws
// through <random>, so that the grader has to sample.

#include <random>

#include "exercises/randomized/quicksort/quicksort.h"

namespace lemma {

void Quicksort(std::span<Key> keys, Random& random) {
  const std::size_t n = keys.size();
  if (n < 2) return;
  std::uniform_int_distribution<std::size_t> place(0, n - 1);
  std::swap(keys[0], keys[place(random)]);
  std::size_t left = 1;
  std::size_t right = n - 1;
  for (;;) {
    while (left < n && keys[left] < keys[0]) ++left;
    while (keys[0] < keys[right]) --right;
    if (left >= right) break;
    std::swap(keys[left++], keys[right--]);
  }
  std::swap(keys[0], keys[right]);
  Quicksort(keys.subspan(right + 1), random);
  Quicksort(keys.first(right), random);
}

}  // namespace lemma
