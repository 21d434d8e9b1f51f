#include "exercises/streams/majority/majority.h"

#include "exercises/support/not_started.h"

namespace lemma {

void Cast(Vote& vote, std::uint64_t key) { NotStarted(); }

std::optional<std::uint64_t> Majority(std::span<const std::uint64_t> keys) {
  NotStarted();
}

}  // namespace lemma
