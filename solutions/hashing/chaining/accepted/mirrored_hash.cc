// Stores a function of its own, which mirrors the drawn one.
// Written from the handout alone.

#include <algorithm>

#include "exercises/hashing/chaining/chaining.h"

using namespace std;

namespace lemma {

using u64 = uint64_t;

ChainedTable MakeChainedTable(size_t m, const HashFamily& f, Random& random) {
  auto h = f(m, random);
  return {[h, m](u64 k) { return m - 1 - h(k); }, vector<vector<u64>>(m)};
}

bool Contains(const ChainedTable& t, u64 k) {
  return ranges::count(t.chains[t.hash(k)], k);
}

bool Insert(ChainedTable& t, u64 k) {
  if (Contains(t, k)) return false;
  auto& c = t.chains[t.hash(k)];
  c.insert(c.begin(), k);
  return true;
}

bool Erase(ChainedTable& t, u64 k) {
  return std::erase(t.chains[t.hash(k)], k);
}

}  // namespace lemma
