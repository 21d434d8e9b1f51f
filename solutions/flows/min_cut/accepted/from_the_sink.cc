// Searches backwards from the sink, and so finds the largest tight cut.
// Written from the handout alone.

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "exercises/flows/min_cut/min_cut.h"

using namespace std;

namespace lemma {

optional<vector<bool>> TightCut(const Network& g, int s, int t,
                                span<const int64_t> f) {
  map<int, set<int>> in;
  for (size_t i = 0; i < f.size(); ++i) {
    auto e = g.edges[i];
    if (f[i] < e.capacity) in[e.to].insert(e.from);
    if (f[i]) in[e.from].insert(e.to);
  }
  vector<bool> S(g.vertex_count, true);
  function<void(int)> go = [&](int v) {
    S[v] = false;
    for (int u : in[v])
      if (S[u]) go(u);
  };
  go(t);
  if (!S[s]) return nullopt;
  return S;
}

vector<bool> GlobalMinCut(const Network& g, FlowOracle& o) {
  int n = g.vertex_count;
  int64_t best = INT64_MAX;
  vector<bool> r;
  for (int v = 0; v < n; ++v) {
    auto S = *TightCut(g, v, (v + 1) % n, o.MaxFlow(v, (v + 1) % n));
    int64_t c = 0;
    for (auto e : g.edges)
      if (S[e.from] && !S[e.to]) c += e.capacity;
    if (c <= best) best = c, r = S;
  }
  return r;
}

}  // namespace lemma
