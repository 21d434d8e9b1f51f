// kind: worst_case_cost
// fault: reads a whole adjacency matrix in each round, which is O(n^3)
#include "exercises/randomized/karger/karger.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace lemma {
namespace {

WeightedEdge DrawByWeight(const std::vector<WeightedEdge>& edges,
                          Random& random) {
  std::int64_t total = 0;
  for (const WeightedEdge& edge : edges) total += edge.weight;
  auto point = static_cast<std::int64_t>(random.Below(total));
  auto drawn = edges.begin();
  for (; point >= drawn->weight; ++drawn) point -= drawn->weight;
  return *drawn;
}

std::int64_t Weight(const Graph& graph, const Cut& cut) {
  std::int64_t weight = 0;
  for (const WeightedEdge& edge : graph.edges) {
    if (cut[edge.u] != cut[edge.v]) weight += edge.weight;
  }
  return weight;
}

}  // namespace

Cut Contract(const Graph& graph, Random& random) {
  const int n = graph.vertex_count;
  std::vector<int> group(n);
  std::iota(group.begin(), group.end(), 0);
  std::vector<std::vector<std::int64_t>> weight(n, std::vector<std::int64_t>(n));
  for (const auto& [u, v, w] : graph.edges) weight[u][v] += w;
  for (int groups = n; groups > 2; --groups) {
    std::vector<WeightedEdge> edges;
    for (int u = 0; u < n; ++u) {
      for (int v = 0; v < n; ++v) {
        if (weight[u][v] > 0 && group[u] != group[v])
          edges.push_back({u, v, weight[u][v]});
      }
    }
    const WeightedEdge drawn = DrawByWeight(edges, random);
    const int kept = group[drawn.u];
    const int absorbed = group[drawn.v];
    std::replace(group.begin(), group.end(), absorbed, kept);
  }
  Cut cut(n);
  for (int v = 0; v < n; ++v) cut[v] = group[v] == group[0];
  return cut;
}

Cut BestCut(const Graph& graph, std::uint64_t runs, Random& random) {
  Cut best = Contract(graph, random);
  for (std::uint64_t run = 1; run < runs; ++run) {
    Cut cut = Contract(graph, random);
    if (Weight(graph, cut) < Weight(graph, best)) best = std::move(cut);
  }
  return best;
}

std::uint64_t RunsFor(int vertex_count, std::uint64_t odds) {
  const double n = vertex_count;
  const double pairs = n * (n - 1) / 2;
  return static_cast<std::uint64_t>(std::ceil(pairs * std::log(odds)));
}

}  // namespace lemma
