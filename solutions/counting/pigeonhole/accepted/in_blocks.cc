// Places the objects in blocks, and searches from the back.
// Written from the handout alone.

#include <algorithm>
#include <map>

#include "exercises/counting/pigeonhole/pigeonhole.h"

using namespace std;

namespace lemma {

using u64 = uint64_t;
using u128 = unsigned __int128;

u64 GuaranteedLoad(u64 o, u64 b) { return (static_cast<u128>(o) + b - 1) / b; }

Count ObjectsNeeded(u64 b, u64 l) {
  return CheckedAdd(CheckedMultiply(b, l - 1), 1);
}

u64 CrowdedBox(span<const u64> p, u64 b) {
  map<u64, u64> c;
  u64 need = GuaranteedLoad(p.size(), b);
  for (size_t i = p.size(); i--;)
    if (++c[p[i]] >= need) return p[i];
  return 0;
}

optional<pair<size_t, size_t>> CollidingPair(span<const u64> p) {
  vector<pair<u64, size_t>> v;
  for (size_t i = 0; i < p.size(); i++) v.push_back({p[i], i});
  sort(v.rbegin(), v.rend());
  for (size_t i = 1; i < v.size(); i++)
    if (v[i].first == v[i - 1].first) return pair{v[i - 1].second, v[i].second};
  return nullopt;
}

vector<u64> EvenestPlacing(size_t n, u64 b) {
  vector<u64> r;
  for (size_t i = 0; i < n; i++) r.push_back(static_cast<u128>(i) * b / n);
  return r;
}

}  // namespace lemma
