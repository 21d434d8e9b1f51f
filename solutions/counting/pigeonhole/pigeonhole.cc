#include "exercises/counting/pigeonhole/pigeonhole.h"

#include <map>

namespace lemma {

std::uint64_t GuaranteedLoad(std::uint64_t objects, std::uint64_t boxes) {
  return objects / boxes + (objects % boxes == 0 ? 0 : 1);
}

Count ObjectsNeeded(std::uint64_t boxes, std::uint64_t load) {
  return CheckedAdd(CheckedMultiply(boxes, load - 1), 1);
}

std::uint64_t CrowdedBox(std::span<const std::uint64_t> placing,
                         std::uint64_t boxes) {
  const std::uint64_t guaranteed = GuaranteedLoad(placing.size(), boxes);
  std::map<std::uint64_t, std::uint64_t> load;
  for (std::size_t i = 0;; ++i) {
    // Invariant: every load is below the guaranteed one, so objects remain.
    if (++load[placing[i]] == guaranteed) return placing[i];
  }
}

std::optional<std::pair<std::size_t, std::size_t>> CollidingPair(
    std::span<const std::uint64_t> placing) {
  std::map<std::uint64_t, std::size_t> occupant;
  for (std::size_t i = 0; i < placing.size(); ++i) {
    // Invariant: the objects before i lie in different boxes.
    const auto [entry, was_empty] = occupant.emplace(placing[i], i);
    if (!was_empty) return std::pair(entry->second, i);
  }
  return std::nullopt;
}

std::vector<std::uint64_t> EvenestPlacing(std::size_t objects,
                                          std::uint64_t boxes) {
  std::vector<std::uint64_t> placing(objects);
  for (std::size_t i = 0; i < objects; ++i) placing[i] = i % boxes;
  return placing;
}

}  // namespace lemma
