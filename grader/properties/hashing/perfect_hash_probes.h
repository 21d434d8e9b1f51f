#ifndef GRADER_PROPERTIES_HASHING_PERFECT_HASH_PROBES_H_
#define GRADER_PROPERTIES_HASHING_PERFECT_HASH_PROBES_H_

#include <algorithm>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <vector>

#include "exercises/hashing/perfect_hash/perfect_hash.h"
#include "grader/properties/hashing/family_inputs.h"
#include "grader/properties/numbers/prime_inputs.h"
#include "grader/subject/probe.h"

namespace lemma {

inline constexpr std::uint64_t kKeyLimit = std::uint64_t{1} << 62;

using Slots = std::vector<std::optional<std::uint64_t>>;

struct KeySet {
  Keys keys;
  bool Valid() const {
    return AllDifferent(keys) &&
           std::all_of(keys.begin(), keys.end(),
                       [](std::uint64_t key) { return key < kKeyLimit; });
  }
  void Repair() {
    for (std::uint64_t& key : keys) key %= kKeyLimit;
    MakeDifferent(keys);
  }
};
LEMMA_RECORD(KeySet, keys);

struct SomeKeys {
  Keys keys;
  bool Valid() const { return !keys.empty() && KeySet{keys}.Valid(); }
  void Repair() { MakeDifferent(keys); }
};
LEMMA_RECORD(SomeKeys, keys);

// A table with a given first function, and a key to look for.
struct Lookup {
  Keys keys;
  Line first_hash;
  std::uint64_t key;
  bool Valid() const { return KeySet{keys}.Valid() && first_hash.Valid(); }
  void Repair() { MakeDifferent(keys); }
};
LEMMA_RECORD(Lookup, keys, first_hash, key);

// In these three, places[i] is where the functions send keys[i].
struct PlainSplit {
  std::vector<Keys> groups;
  Keys places;
};
LEMMA_RECORD(PlainSplit, groups, places);

struct PlainBucket {
  Slots slots;
  Keys places;
};
LEMMA_RECORD(PlainBucket, slots, places);

struct PlainTable {
  std::vector<PlainBucket> buckets;  // each with the places of its own keys
  Keys places;
};
LEMMA_RECORD(PlainTable, buckets, places);

// Two keys that a family modulo p was asked to hash, and can never part. If x
// and y are the same key, it is not below p, and only luck spared it a partner.
struct Inseparable {
  std::uint64_t x, y, p;
};
LEMMA_RECORD(Inseparable, x, y, p);

struct Building {
  std::optional<Inseparable> inseparable;
  PlainTable table;
};
LEMMA_RECORD(Building, inseparable, table);

struct Finding {
  bool found;
  std::uint64_t hash_calls;
  std::uint64_t steps;
};
LEMMA_RECORD(Finding, found, hash_calls, steps);

inline Keys PlacesOf(const Keys& keys, const HashFunction& hash) {
  return keys.empty() ? Keys() : SlotsOf({hash}, keys)[0];
}

// The keys of each of the n groups, in the order given. Others are left out.
inline std::vector<Keys> GroupsOf(const Keys& keys, const Keys& places) {
  std::vector<Keys> groups(keys.size());
  for (std::size_t i = 0; i < keys.size() && i < places.size(); ++i) {
    if (places[i] < groups.size()) groups[places[i]].push_back(keys[i]);
  }
  return groups;
}

// Tells whether a key is congruent to another of the keys.
class Residues {
 public:
  Residues(std::uint64_t p, const Keys& keys) : p_(p), keys_(keys) {}

  void RequireAlone(std::uint64_t key) {
    if (key < p_) return;
    if (by_residue_.empty()) {
      for (const std::uint64_t other : keys_)
        by_residue_.emplace(other % p_, other);
    }
    for (auto [it, last] = by_residue_.equal_range(key % p_); it != last;
         ++it) {
      if (it->second != key) throw Inseparable{it->second, key, p_};
    }
  }

 private:
  std::uint64_t p_;
  const Keys& keys_;
  std::multimap<std::uint64_t, std::uint64_t> by_residue_;
};

// Fully random functions of the key modulo p. Where p is too small for the keys
// they throw Inseparable, since the retries would never end.
inline HashFamily FamilyModulo(std::uint64_t p, const Keys& keys) {
  return [p, residues = std::make_shared<Residues>(p, keys)](
             std::uint64_t m, Random& random) -> HashFunction {
    return
        [p, m, residues, hash = DrawFullyRandom(m, random)](std::uint64_t key) {
          residues->RequireAlone(key);
          if (key >= p && m > 1) throw Inseparable{key, key, p};
          return hash(key % p);
        };
  };
}

LEMMA_PROBE(Splitting, SomeKeys, PlainSplit) {
  Random random;
  const Split split = DrawSplit(in.keys, DrawKeyByKey, random);
  return {split.groups, PlacesOf(in.keys, split.hash)};
}

LEMMA_PROBE(Attempt, SomeKeys, std::optional<PlainBucket>) {
  Random random;
  const std::optional<Bucket> bucket = TryBucket(in.keys, DrawKeyByKey, random);
  if (!bucket) return std::nullopt;
  return PlainBucket{bucket->slots, PlacesOf(in.keys, bucket->hash)};
}

LEMMA_PROBE(Built, KeySet, Building) {
  const auto family_above = [&in](std::uint64_t bound) {
    if (bound >= kKeyLimit)
      throw std::invalid_argument("family_above needs a bound below 2^62");
    return FamilyModulo(PrimeAbove(bound), in.keys);
  };
  try {
    Random random;
    const PerfectTable table = Build(in.keys, family_above, random);
    PlainTable plain = {{}, PlacesOf(in.keys, table.hash)};
    std::vector<Keys> groups = GroupsOf(in.keys, plain.places);
    groups.resize(table.buckets.size());
    for (const auto& [hash, slots] : table.buckets)
      plain.buckets.push_back(
          {slots, slots.empty()
                      ? Keys()
                      : PlacesOf(groups[plain.buckets.size()], hash)});
    return {std::nullopt, std::move(plain)};
  } catch (const Inseparable& inseparable) {
    return {inseparable, {}};
  }
}

// A bucket's function here finds its keys by searching them, and sends any
// other key to a shifted remainder.
LEMMA_PROBE(LookedUp, Lookup, Finding) {
  std::uint64_t calls = 0;
  PerfectTable table;
  if (!in.keys.empty()) {
    table.hash = [&](std::uint64_t key) {
      ++calls;
      return in.first_hash.Slot(key, in.keys.size());
    };
  }
  for (const Keys& group : GroupsOf(in.keys, PlacesOf(in.keys, table.hash))) {
    Bucket& bucket = table.buckets.emplace_back();
    if (group.empty()) continue;
    const std::size_t m = group.size() * group.size();
    bucket.slots.resize(m);
    std::copy(group.begin(), group.end(), bucket.slots.rbegin());
    bucket.hash = [&calls, group, m,
                   shift = in.first_hash.b](std::uint64_t key) {
      ++calls;
      const std::size_t rank =
          std::find(group.begin(), group.end(), key) - group.begin();
      return rank < group.size() ? m - 1 - rank : (key % m + shift % m) % m;
    };
  }
  calls = 0;
  const Meter meter;
  const bool found = Contains(table, in.key);
  return {found, calls, meter.steps()};
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_HASHING_PERFECT_HASH_PROBES_H_
