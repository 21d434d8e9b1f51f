// Gives each edge an alarm clock whose rate is its weight, and merges in the
// order in which they ring, as Kruskal's algorithm would.

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>

#include "exercises/randomized/karger/karger.h"

namespace lemma {

Cut Contract(const Graph& graph, Random& random) {
  std::vector<std::pair<double, const WeightedEdge*>> alarms;
  for (const WeightedEdge& edge : graph.edges) {
    const double uniform = std::ldexp(1 + random.Below(1ULL << 53), -53);
    alarms.emplace_back(-std::log(uniform) / edge.weight, &edge);
  }
  std::sort(alarms.begin(), alarms.end());
  std::vector<int> parent(graph.vertex_count, -1);
  const auto root = [&parent](int v) {
    while (parent[v] >= 0) v = parent[v];
    return v;
  };
  int groups = graph.vertex_count;
  for (const auto& [time, edge] : alarms) {
    if (groups == 2 || root(edge->u) == root(edge->v)) continue;
    parent[root(edge->u)] = root(edge->v);
    --groups;
  }
  Cut cut;
  for (int v = 0; v < graph.vertex_count; ++v)
    cut.push_back(root(v) != root(0));
  return cut;
}

Cut BestCut(const Graph& graph, std::uint64_t runs, Random& random) {
  std::map<std::int64_t, Cut> by_weight;
  while (runs-- > 0) {
    const Cut cut = Contract(graph, random);
    std::int64_t crossing = 0;
    for (const auto& [u, v, weight] : graph.edges)
      crossing += cut[u] == cut[v] ? 0 : weight;
    by_weight[crossing] = cut;
  }
  return by_weight.begin()->second;
}

std::uint64_t RunsFor(int vertex_count, std::uint64_t odds) {
  return std::bit_width(odds - 1) * std::uint64_t{1} * vertex_count *
         vertex_count;
}

}  // namespace lemma
