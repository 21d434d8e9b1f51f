// Depth-first search, but only over arcs with room for `scale`, which halves.

#include "exercises/flows/max_flow/max_flow.h"

namespace lemma {
namespace {

struct Scaling {
  const std::vector<Edge>& edges;
  int sink;
  std::vector<std::vector<int>> touching;
  std::vector<std::int64_t> flow;
  std::vector<bool> seen;

  bool Send(int u, std::int64_t scale) {
    if (u == sink) return true;
    if (seen[u]) return false;
    seen[u] = true;
    for (const int i : touching[u]) {
      const bool along = edges[i].from == u;
      if ((along ? edges[i].capacity - flow[i] : flow[i]) < scale) continue;
      if (!Send(along ? edges[i].to : edges[i].from, scale)) continue;
      flow[i] += along ? scale : -scale;
      return true;
    }
    return false;
  }
};

}  // namespace

std::vector<std::int64_t> MaxFlow(const Network& network, int source,
                                  int sink) {
  Scaling state = {network.edges, sink};
  state.touching.resize(network.vertex_count);
  for (const Edge& edge : network.edges) {
    for (const int end : {edge.from, edge.to})
      state.touching[end].push_back(static_cast<int>(state.flow.size()));
    state.flow.push_back(0);
  }
  for (std::int64_t scale = std::int64_t{1} << 62; scale > 0; scale /= 2) {
    do {
      state.seen.assign(network.vertex_count, false);
    } while (state.Send(source, scale));
  }
  return state.flow;
}

}  // namespace lemma
