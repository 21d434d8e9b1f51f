// Adding and merging share one cut at the (k + 1)-th largest counter.
// Written from the handout alone.

#include <algorithm>
#include <functional>

#include "exercises/streams/misra_gries/misra_gries.h"

using namespace std;

namespace lemma {

using u64 = uint64_t;

static void Trim(Summary& s) {
  if (s.counters.size() <= s.k) return;
  vector<u64> v;
  for (auto& e : s.counters) v.push_back(e.second);
  nth_element(v.begin(), v.begin() + s.k, v.end(), greater<>());
  u64 cut = v[s.k];
  erase_if(s.counters, [&](auto& e) { return e.second <= cut; });
  for (auto& e : s.counters) e.second -= cut;
}

void Add(Summary& s, u64 key) {
  s.counters[key]++;
  Trim(s);
}

u64 Estimate(const Summary& s, u64 key) {
  return s.counters.contains(key) ? s.counters.at(key) : 0;
}

Summary Merge(const Summary& a, const Summary& b) {
  Summary s = b;
  for (auto [k, v] : a.counters) s.counters[k] += v;
  Trim(s);
  return s;
}

}  // namespace lemma
