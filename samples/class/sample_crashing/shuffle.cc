#include "exercises/probability/shuffle/shuffle.h"

#include <utility>

namespace lemma {

void Shuffle(std::span<int> items, Random& random) {
  for (std::size_t i = items.size() - 1; i > 0; --i) {
    std::swap(items[i], items[random.Below(i + 1)]);
  }
}

}  // namespace lemma
