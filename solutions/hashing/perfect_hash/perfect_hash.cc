#include "exercises/hashing/perfect_hash/perfect_hash.h"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace lemma {
namespace {

using Group = std::vector<std::uint64_t>;

std::size_t SumOfSquares(const Split& split) {
  std::size_t sum = 0;
  for (const Group& group : split.groups) sum += group.size() * group.size();
  return sum;
}

Bucket MakeBucket(const Group& group, const HashFamily& family,
                  Random& random) {
  if (group.empty()) return {};
  std::optional<Bucket> bucket;
  // Each attempt succeeds with probability above 1/2.
  while (!bucket) bucket = TryBucket(group, family, random);
  return *std::move(bucket);
}

}  // namespace

Split DrawSplit(std::span<const std::uint64_t> keys, const HashFamily& family,
                Random& random) {
  const std::size_t n = keys.size();
  Split split = {family(n, random), std::vector<Group>(n)};
  for (const std::uint64_t key : keys)
    split.groups[split.hash(key)].push_back(key);
  return split;
}

std::optional<Bucket> TryBucket(std::span<const std::uint64_t> keys,
                                const HashFamily& family, Random& random) {
  const std::size_t m = keys.size() * keys.size();
  Bucket bucket = {.hash = family(m, random)};
  bucket.slots.resize(m);
  for (const std::uint64_t key : keys) {
    std::optional<std::uint64_t>& slot = bucket.slots[bucket.hash(key)];
    if (slot.has_value()) return std::nullopt;
    slot = key;
  }
  return bucket;
}

PerfectTable Build(std::span<const std::uint64_t> keys,
                   const FamilyAbove& family_above, Random& random) {
  if (keys.empty()) return {};
  const HashFamily family =
      family_above(*std::max_element(keys.begin(), keys.end()));

  Split split = DrawSplit(keys, family, random);
  // By Markov's inequality, fewer than half of the splits are this large.
  while (SumOfSquares(split) >= 4 * keys.size())
    split = DrawSplit(keys, family, random);

  PerfectTable table = {.hash = split.hash};
  for (const Group& group : split.groups)
    table.buckets.push_back(MakeBucket(group, family, random));
  return table;
}

bool Contains(const PerfectTable& table, std::uint64_t key) {
  if (table.buckets.empty()) return false;
  const Bucket& bucket = table.buckets[table.hash(key)];
  if (bucket.slots.empty()) return false;
  return bucket.slots[bucket.hash(key)] == key;
}

}  // namespace lemma
