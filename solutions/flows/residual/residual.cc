#include "exercises/flows/residual/residual.h"

#include <algorithm>
#include <queue>

namespace lemma {

std::vector<Arc> ResidualNetwork(const Network& network,
                                 std::span<const std::int64_t> flow) {
  std::vector<Arc> arcs;
  for (int e = 0; e < std::ssize(flow); ++e) {
    const auto [u, v, capacity] = network.edges[e];
    if (flow[e] < capacity)
      arcs.push_back({u, v, capacity - flow[e], e, /*backward=*/false});
    if (flow[e] > 0) arcs.push_back({v, u, flow[e], e, /*backward=*/true});
  }
  return arcs;
}

std::vector<Arc> FindAugmentingPath(int vertex_count, std::span<const Arc> arcs,
                                    int source, int sink) {
  std::vector<std::vector<const Arc*>> leaving(vertex_count);
  for (const Arc& arc : arcs) leaving[arc.from].push_back(&arc);

  std::vector<const Arc*> arrival(vertex_count);
  std::queue<int> queue;
  for (queue.push(source); !queue.empty(); queue.pop()) {
    // Invariant: from each reached vertex, the arrivals lead back to the source
    // along a shortest path.
    for (const Arc* arc : leaving[queue.front()]) {
      if (arc->to == source || arrival[arc->to] != nullptr) continue;
      arrival[arc->to] = arc;
      queue.push(arc->to);
    }
  }

  std::vector<Arc> path;
  for (int v = sink; arrival[v] != nullptr; v = arrival[v]->from)
    path.push_back(*arrival[v]);
  std::reverse(path.begin(), path.end());
  return path;
}

std::int64_t Bottleneck(std::span<const Arc> path) {
  std::int64_t least = path.front().capacity;
  for (const Arc& arc : path) least = std::min(least, arc.capacity);
  return least;
}

std::vector<std::int64_t> Augment(std::span<const std::int64_t> flow,
                                  std::span<const Arc> path,
                                  std::int64_t amount) {
  std::vector<std::int64_t> augmented(flow.begin(), flow.end());
  for (const Arc& arc : path)
    augmented[arc.edge] += arc.backward ? -amount : amount;
  return augmented;
}

}  // namespace lemma
