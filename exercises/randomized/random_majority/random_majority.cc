#include "exercises/randomized/random_majority/random_majority.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::optional<Key> GuessMajority(std::span<const Key> keys, Random& random) {
  NotStarted();
}

std::optional<Key> FindMajority(std::span<const Key> keys, int rounds,
                                Random& random) {
  NotStarted();
}

int RoundsFor(std::uint64_t odds) { NotStarted(); }

}  // namespace lemma
