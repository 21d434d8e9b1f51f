#include "exercises/randomized/quickselect/quickselect.h"

#include "exercises/support/not_started.h"

namespace lemma {

Key Select(std::span<Key> keys, std::size_t k, Random& random) { NotStarted(); }

Key Median(std::span<Key> keys, Random& random) { NotStarted(); }

}  // namespace lemma
