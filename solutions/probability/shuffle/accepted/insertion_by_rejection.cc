// Grows a shuffled prefix, and makes each draw from a power of two by
// rejection.

#include <bit>
#include <utility>

#include "exercises/probability/shuffle/shuffle.h"

namespace lemma {

void Shuffle(std::span<int> items, Random& random) {
  for (std::size_t size = 2; size <= items.size(); ++size) {
    std::size_t place = size;
    while (place >= size) place = random.Below(std::bit_ceil(size));
    std::swap(items[size - 1], items[place]);
  }
}

}  // namespace lemma
