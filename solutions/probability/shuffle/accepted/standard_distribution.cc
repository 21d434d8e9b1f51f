// Fills the places from the back, drawing through <random>.

#include <random>

#include "exercises/probability/shuffle/shuffle.h"

namespace lemma {

void Shuffle(std::span<int> items, Random& random) {
  for (; items.size() > 1; items = items.first(items.size() - 1)) {
    std::uniform_int_distribution<std::size_t> place(0, items.size() - 1);
    std::swap(items.back(), items[place(random)]);
  }
}

}  // namespace lemma
