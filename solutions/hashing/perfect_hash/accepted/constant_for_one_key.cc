// A bucket of one key draws no function.
// Written from the handout alone.

#include <algorithm>

#include "exercises/hashing/perfect_hash/perfect_hash.h"

using namespace std;

namespace lemma {

using u64 = uint64_t;

Split DrawSplit(span<const u64> keys, const HashFamily& f, Random& random) {
  Split s{f(keys.size(), random), vector<vector<u64>>(keys.size())};
  for (size_t i = keys.size(); i--;)
    s.groups[s.hash(keys[i])].push_back(keys[i]);
  return s;
}

optional<Bucket> TryBucket(span<const u64> keys, const HashFamily& f,
                           Random& random) {
  size_t m = keys.size() * keys.size();
  if (m == 1) return Bucket{[](u64) { return u64{0}; }, {keys[0]}};
  Bucket b{f(m, random), vector<optional<u64>>(m)};
  for (u64 k : keys) {
    auto& s = b.slots[b.hash(k)];
    if (s) return nullopt;
    s = k;
  }
  return b;
}

PerfectTable Build(span<const u64> keys, const FamilyAbove& above,
                   Random& random) {
  if (keys.empty()) return {};
  auto f = above(ranges::max(keys));
  Split s;
  for (;;) {
    s = DrawSplit(keys, f, random);
    size_t t = 0;
    for (auto& g : s.groups) t += g.size() * g.size();
    if (t < 3 * keys.size()) break;
  }
  PerfectTable t{s.hash, {}};
  for (auto& g : s.groups) {
    if (g.empty()) {
      t.buckets.emplace_back();
      continue;
    }
    auto own = above(ranges::max(g));
    optional<Bucket> b;
    while (!(b = TryBucket(g, own, random))) {
    }
    t.buckets.push_back(*b);
  }
  return t;
}

bool Contains(const PerfectTable& t, u64 k) {
  if (t.buckets.empty()) return false;
  auto& b = t.buckets[t.hash(k)];
  return !b.slots.empty() && b.slots[b.hash(k)] == k;
}

}  // namespace lemma
