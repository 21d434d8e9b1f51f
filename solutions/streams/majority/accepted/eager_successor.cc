// The key that uses up the lead takes over at once, so without a majority the
// candidate differs from the reference's. Majority votes from the back.

#include "exercises/streams/majority/majority.h"

namespace lemma {

void Cast(Vote& vote, std::uint64_t key) {
  if (key == vote.candidate) {
    ++vote.lead;
  } else if (vote.lead <= 1) {
    vote = {key, 1};
  } else {
    --vote.lead;
  }
}

std::optional<std::uint64_t> Majority(std::span<const std::uint64_t> keys) {
  Vote vote;
  for (auto key = keys.rbegin(); key != keys.rend(); ++key) Cast(vote, *key);
  std::int64_t margin = 0;
  for (const std::uint64_t key : keys) margin += key == vote.candidate ? 1 : -1;
  return margin > 0 ? std::optional(vote.candidate) : std::nullopt;
}

}  // namespace lemma
