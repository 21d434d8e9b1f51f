#include "exercises/probability/shuffle/shuffle.h"

#include <utility>

namespace lemma {

void Shuffle(std::span<int> items, Random& random) {
  for (std::size_t left = items.size(); left > 1; --left) {
    std::swap(items[left - 1], items[random.Below(left)]);
  }
}

}  // namespace lemma
