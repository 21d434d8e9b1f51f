#include "exercises/randomized/quicksort/quicksort.h"

#include "exercises/support/not_started.h"

namespace lemma {

void Quicksort(std::span<Key> keys, Random& random) { NotStarted(); }

}  // namespace lemma
