#include "exercises/flows/min_cut/min_cut.h"

#include <limits>
#include <utility>

namespace lemma {
namespace {

std::int64_t Capacity(const Network& network, const std::vector<bool>& set) {
  std::int64_t sum = 0;
  for (const auto& [u, v, capacity] : network.edges) {
    if (set[u] && !set[v]) sum += capacity;
  }
  return sum;
}

}  // namespace

std::optional<std::vector<bool>> TightCut(const Network& network, int source,
                                          int sink,
                                          std::span<const std::int64_t> flow) {
  std::vector<std::vector<int>> residual(network.vertex_count);
  for (std::size_t i = 0; i < flow.size(); ++i) {
    const auto [u, v, capacity] = network.edges[i];
    if (flow[i] < capacity) residual[u].push_back(v);
    if (flow[i] > 0) residual[v].push_back(u);
  }
  std::vector<bool> reached(network.vertex_count);
  reached[source] = true;
  std::vector<int> order = {source};
  for (std::size_t done = 0; done < order.size(); ++done) {
    // Invariant: no residual arc leads from order[0..done) out of the set.
    for (const int v : residual[order[done]]) {
      if (!reached[v]) order.push_back(v);
      reached[v] = true;
    }
  }
  if (reached[sink]) return std::nullopt;
  return reached;
}

std::vector<bool> GlobalMinCut(const Network& network, FlowOracle& oracle) {
  std::vector<bool> best;
  std::int64_t least = std::numeric_limits<std::int64_t>::max();
  for (int v = 1; v < network.vertex_count; ++v) {
    // Invariant: no set that parts 0 from one of 1, ..., v - 1 beats `best`.
    for (const auto& [source, sink] : {std::pair(0, v), std::pair(v, 0)}) {
      std::vector<bool> cut =
          TightCut(network, source, sink, oracle.MaxFlow(source, sink)).value();
      const std::int64_t capacity = Capacity(network, cut);
      if (capacity < least) {
        least = capacity;
        best = std::move(cut);
      }
    }
  }
  return best;
}

}  // namespace lemma
