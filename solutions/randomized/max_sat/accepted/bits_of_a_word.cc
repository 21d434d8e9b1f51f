// Takes 64 variables from one draw.
// Written from the handout alone.

#include <algorithm>

#include "exercises/randomized/max_sat/max_sat.h"

using namespace std;

namespace lemma {

using u64 = uint64_t;

size_t CountSatisfied(const Formula& f, const Assignment& a) {
  return ranges::count_if(f.clauses, [&](const Clause& c) {
    return ranges::any_of(
        c, [&](Literal l) { return a[l.variable] != l.negated; });
  });
}

Assignment RandomAssignment(int n, Random& random) {
  Assignment a(n);
  u64 w = 0;
  for (int i = 0; i < n; i++) {
    if (i % 64 == 0) w = random();
    a[i] = w >> (i % 64) & 1;
  }
  return a;
}

Assignment SevenEighths(const Formula& f, Random&) {
  int n = f.variable_count;
  vector<vector<pair<int, bool>>> occ(n);
  vector<int> w(f.clauses.size(), 1);
  for (size_t c = 0; c < w.size(); c++)
    for (auto l : f.clauses[c]) occ[l.variable].push_back({c, l.negated});
  Assignment a(n);
  for (int v = 0; v < n; v++) {
    int s = 0;
    for (auto [c, neg] : occ[v]) s += neg ? -w[c] : w[c];
    bool x = s > 0;
    a[v] = x;
    for (auto [c, neg] : occ[v]) w[c] = x != neg ? 0 : 2 * w[c];
  }
  return a;
}

}  // namespace lemma
