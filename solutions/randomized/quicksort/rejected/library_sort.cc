// Calls std::sort, which sorts, but by no coin.
// Fails: pairs wrong_answer
// Fails: expected_comparisons wrong_answer
// Fails: adversary wrong_answer
// Passes: sorts

#include <algorithm>

#include "exercises/randomized/quicksort/quicksort.h"

namespace lemma {

void Quicksort(std::span<Key> keys, Random& /*random*/) {
  std::sort(keys.begin(), keys.end());
}

}  // namespace lemma
