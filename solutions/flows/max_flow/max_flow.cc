#include "exercises/flows/max_flow/max_flow.h"

#include <algorithm>
#include <limits>
#include <queue>

namespace lemma {
namespace {

struct Arc {
  int to;
  std::int64_t room;
};

// Edge i has the forward arc 2i and the backward arc 2i + 1.
struct Residual {
  std::vector<Arc> arcs;
  std::vector<std::vector<int>> leaving;
};

int Twin(int arc) { return arc ^ 1; }

Residual ResidualOfZeroFlow(const Network& network) {
  Residual residual;
  residual.leaving.resize(network.vertex_count);
  const auto add_arc = [&residual](int from, int to, std::int64_t room) {
    residual.leaving[from].push_back(static_cast<int>(residual.arcs.size()));
    residual.arcs.push_back({to, room});
  };
  for (const Edge& edge : network.edges) {
    add_arc(edge.from, edge.to, edge.capacity);
    add_arc(edge.to, edge.from, 0);
  }
  return residual;
}

// The arcs of an augmenting path with the fewest arcs, last first. Empty if
// there is none.
std::vector<int> ShortestPath(const Residual& residual, int source, int sink) {
  constexpr int kUnreached = -1;
  std::vector<int> arrival(residual.leaving.size(), kUnreached);
  std::deque<int> queue = {source};
  while (!queue.empty() && arrival[sink] == kUnreached) {
    const int u = queue.front();
    queue.pop_front();
    for (const int arc : residual.leaving[u]) {
      const auto [v, room] = residual.arcs[arc];
      if (room == 0 || v == source || arrival[v] != kUnreached) continue;
      arrival[v] = arc;
      queue.push_back(v);
    }
  }
  std::vector<int> path;
  for (int v = sink; arrival[v] != kUnreached;
       v = residual.arcs[Twin(arrival[v])].to)
    path.push_back(arrival[v]);
  return path;
}

}  // namespace

std::vector<std::int64_t> MaxFlow(const Network& network, int source,
                                  int sink) {
  Residual residual = ResidualOfZeroFlow(network);
  while (true) {
    // Invariant: the rooms of the backward arcs are a feasible flow, and no
    // vertex has come closer to the source than it was in an earlier round.
    const std::vector<int> path = ShortestPath(residual, source, sink);
    if (path.empty()) break;
    std::int64_t bottleneck = std::numeric_limits<std::int64_t>::max();
    for (const int arc : path)
      bottleneck = std::min(bottleneck, residual.arcs[arc].room);
    for (const int arc : path) {
      residual.arcs[arc].room -= bottleneck;
      residual.arcs[Twin(arc)].room += bottleneck;
    }
  }
  std::vector<std::int64_t> flow(network.edges.size());
  for (std::size_t i = 0; i < flow.size(); ++i)
    flow[i] = residual.arcs[2 * i + 1].room;
  return flow;
}

}  // namespace lemma
