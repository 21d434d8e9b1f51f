#include "exercises/probability/shuffle/shuffle.h"

#include "exercises/support/not_started.h"

namespace lemma {

void Shuffle(std::span<int> items, Random& random) { NotStarted(); }

}  // namespace lemma
