// kind: worst_case_cost
// fault: CollidingPair probes linearly from the middle bits of a multiplicative hash, which do not depend on the top bits of the box.
// witness: the 20000 boxes i * 2^48 -> this file: stopped after 131589411 steps (allowed 43863137); reference: 1808153 steps (allowed 43863137)

#include "exercises/counting/pigeonhole/pigeonhole.h"

#include <bit>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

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
  constexpr std::size_t kFree = -1;
  const std::size_t mask = std::bit_ceil(2 * placing.size() + 1) - 1;
  std::vector<std::size_t> occupant(mask + 1, kFree);
  for (std::size_t i = 0; i < placing.size(); ++i) {
    std::size_t slot = (placing[i] * 0x9e3779b97f4a7c15 >> 32) & mask;
    for (; occupant[slot] != kFree; slot = (slot + 1) & mask) {
      if (placing[occupant[slot]] == placing[i])
        return std::pair(occupant[slot], i);
    }
    occupant[slot] = i;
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
