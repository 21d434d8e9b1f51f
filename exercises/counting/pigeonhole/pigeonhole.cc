#include "exercises/counting/pigeonhole/pigeonhole.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::uint64_t GuaranteedLoad(std::uint64_t objects, std::uint64_t boxes) {
  NotStarted();
}

Count ObjectsNeeded(std::uint64_t boxes, std::uint64_t load) { NotStarted(); }

std::uint64_t CrowdedBox(std::span<const std::uint64_t> placing,
                         std::uint64_t boxes) {
  NotStarted();
}

std::optional<std::pair<std::size_t, std::size_t>> CollidingPair(
    std::span<const std::uint64_t> placing) {
  NotStarted();
}

std::vector<std::uint64_t> EvenestPlacing(std::size_t objects,
                                          std::uint64_t boxes) {
  NotStarted();
}

}  // namespace lemma
