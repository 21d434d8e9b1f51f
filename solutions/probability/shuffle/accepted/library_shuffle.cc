// Leaves it to std::shuffle.
// Written from the handout alone.

#include <algorithm>

#include "exercises/probability/shuffle/shuffle.h"

using namespace std;

namespace lemma {

void Shuffle(span<int> items, Random& random) {
  std::shuffle(items.begin(), items.end(), random);
}

}  // namespace lemma
