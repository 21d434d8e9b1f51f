#include "exercises/probability/shuffle/shuffle.h"

#include <utility>

namespace lemma {

void Shuffle(std::span<int> items, Random& random) {
  for (int& item : items) std::swap(item, items[random.Below(items.size())]);
}

}  // namespace lemma
