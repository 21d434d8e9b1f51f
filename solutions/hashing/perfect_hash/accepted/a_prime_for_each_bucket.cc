// Asks for fewer than 3n slots, fills the buckets from the last, gives each a
// prime of its own, and draws nothing for a single key.

#include <algorithm>
#include <map>

#include "exercises/hashing/perfect_hash/perfect_hash.h"

namespace lemma {

Split DrawSplit(std::span<const std::uint64_t> keys, const HashFamily& family,
                Random& random) {
  Split split;
  split.groups.resize(keys.size());
  split.hash = family(keys.size(), random);
  for (auto key = keys.rbegin(); key != keys.rend(); ++key)
    split.groups[split.hash(*key)].push_back(*key);
  return split;
}

std::optional<Bucket> TryBucket(std::span<const std::uint64_t> keys,
                                const HashFamily& family, Random& random) {
  if (keys.size() == 1)
    return Bucket{[](std::uint64_t) { return 0; }, {keys[0]}};
  Bucket bucket;
  bucket.slots.resize(keys.size() * keys.size());
  bucket.hash = family(bucket.slots.size(), random);
  std::map<std::uint64_t, std::uint64_t> placed;
  for (const std::uint64_t key : keys) placed[bucket.hash(key)] = key;
  if (placed.size() < keys.size()) return std::nullopt;
  for (const auto& [slot, key] : placed) bucket.slots[slot] = key;
  return bucket;
}

PerfectTable Build(std::span<const std::uint64_t> keys,
                   const FamilyAbove& family_above, Random& random) {
  while (!keys.empty()) {
    const Split split = DrawSplit(keys, family_above((1ULL << 62) - 1), random);
    std::size_t slots = 0;
    for (const auto& group : split.groups) slots += group.size() * group.size();
    if (slots >= 3 * keys.size()) continue;
    PerfectTable table = {split.hash, std::vector<Bucket>(keys.size())};
    for (std::size_t j = keys.size(); j-- > 0;) {
      const auto& group = split.groups[j];
      while (!group.empty() && table.buckets[j].slots.empty())
        table.buckets[j] =
            TryBucket(group, family_above(std::ranges::max(group)), random)
                .value_or(Bucket{});
    }
    return table;
  }
  return {};
}

bool Contains(const PerfectTable& table, std::uint64_t key) {
  if (table.buckets.empty()) return false;
  const auto& [hash, slots] = table.buckets[table.hash(key)];
  return slots.size() > 1 ? slots[hash(key)] == key
                          : !slots.empty() && *slots[0] == key;
}

}  // namespace lemma
