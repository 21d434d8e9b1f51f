// Contracts a matrix, and draws a vertex by degree and then its neighbour.
// Written from the handout alone.

#include <algorithm>
#include <cmath>
#include <numeric>

#include "exercises/randomized/karger/karger.h"

using namespace std;

namespace lemma {

using u64 = uint64_t;

Cut Contract(const Graph& g, Random& random) {
  int n = g.vertex_count;
  vector<vector<u64>> w(n, vector<u64>(n));
  vector<u64> deg(n);
  vector<int> id(n);
  iota(id.begin(), id.end(), 0);
  for (auto& e : g.edges)
    if (e.u != e.v) {
      w[e.u][e.v] += e.weight;
      w[e.v][e.u] += e.weight;
      deg[e.u] += e.weight;
      deg[e.v] += e.weight;
    }
  auto pick = [&](const vector<u64>& v) {
    u64 x = random.Below(accumulate(v.begin(), v.end(), u64{0}));
    int i = 0;
    while (x >= v[i]) x -= v[i++];
    return i;
  };
  for (int left = n; left > 2; left--) {
    int a = pick(deg), b = pick(w[a]);
    deg[a] += deg[b] - 2 * w[a][b];
    deg[b] = 0;
    for (int c = 0; c < n; c++) {
      if (c != a && c != b) w[c][a] = w[a][c] += w[b][c];
      if (id[c] == b) id[c] = a;
    }
    for (int c = 0; c < n; c++) w[b][c] = w[c][b] = 0;
  }
  Cut c(n);
  for (int i = 0; i < n; i++) c[i] = id[i] == id[n - 1];
  return c;
}

Cut BestCut(const Graph& g, u64 runs, Random& random) {
  Cut best;
  int64_t bw = INT64_MAX;
  while (runs--) {
    Cut c = Contract(g, random);
    int64_t w = 0;
    for (auto& e : g.edges)
      if (c[e.u] != c[e.v]) w += e.weight;
    if (w <= bw) bw = w, best = c;
    if (bw == 1) break;
  }
  return best;
}

u64 RunsFor(int n, u64 odds) {
  if (n == 2) return 1;
  long double p = 2.0L / n / (n - 1);
  return static_cast<u64>(floorl(logl(odds) / -log1pl(-p) * (1 + 1e-15L))) + 1;
}

}  // namespace lemma
