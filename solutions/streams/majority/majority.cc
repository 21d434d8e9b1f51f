#include "exercises/streams/majority/majority.h"

#include <algorithm>
#include <cstddef>

namespace lemma {

// Invariant: the keys so far are `lead` copies of the candidate, and pairs of
// different keys.
void Cast(Vote& vote, std::uint64_t key) {
  if (vote.lead == 0) vote.candidate = key;
  if (key == vote.candidate) {
    ++vote.lead;
  } else {
    --vote.lead;
  }
}

std::optional<std::uint64_t> Majority(std::span<const std::uint64_t> keys) {
  Vote vote;
  for (const std::uint64_t key : keys) Cast(vote, key);
  const std::size_t f = std::count(keys.begin(), keys.end(), vote.candidate);
  if (2 * f > keys.size()) return vote.candidate;
  return std::nullopt;
}

}  // namespace lemma
