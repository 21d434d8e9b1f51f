// Edmonds-Karp on maps. Edges between two vertices are merged, and the net flow
// is shared out among them at the end.

#include <algorithm>
#include <map>

#include "exercises/flows/max_flow/max_flow.h"

namespace lemma {

std::vector<std::int64_t> MaxFlow(const Network& network, int source,
                                  int sink) {
  std::vector<std::map<int, std::int64_t>> capacity(network.vertex_count);
  for (const Edge& edge : network.edges) {
    capacity[edge.from][edge.to] += edge.capacity;
    capacity[edge.to].emplace(edge.from, 0);
  }
  auto left = capacity;
  while (true) {
    std::vector<int> parent(network.vertex_count, -1);
    parent[source] = source;
    std::vector<int> order = {source};
    for (std::size_t i = 0; i < order.size(); ++i) {
      for (const auto& [v, room] : left[order[i]]) {
        if (room <= 0 || parent[v] >= 0) continue;
        parent[v] = order[i];
        order.push_back(v);
      }
    }
    if (parent[sink] < 0) break;
    std::int64_t amount = INT64_MAX;
    for (int v = sink; v != source; v = parent[v])
      amount = std::min(amount, left[parent[v]][v]);
    for (int v = sink; v != source; v = parent[v]) {
      left[parent[v]][v] -= amount;
      left[v][parent[v]] += amount;
    }
  }
  std::vector<std::int64_t> flow;
  for (const auto& [u, v, limit] : network.edges) {
    flow.push_back(
        std::clamp<std::int64_t>(capacity[u][v] - left[u][v], 0, limit));
    left[u][v] += flow.back();
  }
  return flow;
}

}  // namespace lemma
