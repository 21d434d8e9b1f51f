#include "exercises/flows/flow_basics/flow_basics.h"

namespace lemma {

std::vector<std::int64_t> Balances(const Network& network,
                                   std::span<const std::int64_t> flow) {
  std::vector<std::int64_t> balance(network.vertex_count);
  for (std::size_t i = 0; i < flow.size(); ++i) {
    // Invariant: the balances sum to 0.
    balance[network.edges[i].from] += flow[i];
    balance[network.edges[i].to] -= flow[i];
  }
  return balance;
}

bool IsFeasible(const Network& network, int source, int sink,
                std::span<const std::int64_t> flow) {
  for (std::size_t i = 0; i < flow.size(); ++i) {
    if (flow[i] < 0 || flow[i] > network.edges[i].capacity) return false;
  }
  const std::vector<std::int64_t> balance = Balances(network, flow);
  for (int v = 0; v < network.vertex_count; ++v) {
    if (v != source && v != sink && balance[v] != 0) return false;
  }
  return true;
}

std::int64_t FlowValue(const Network& network, int source,
                       std::span<const std::int64_t> flow) {
  return Balances(network, flow)[source];
}

std::int64_t CutCapacity(const Network& network, const std::vector<bool>& set) {
  std::int64_t capacity = 0;
  for (const Edge& edge : network.edges) {
    if (set[edge.from] && !set[edge.to]) capacity += edge.capacity;
  }
  return capacity;
}

std::int64_t NetFlowAcross(const Network& network, const std::vector<bool>& set,
                           std::span<const std::int64_t> flow) {
  std::int64_t net = 0;
  for (std::size_t i = 0; i < flow.size(); ++i) {
    const Edge& edge = network.edges[i];
    if (set[edge.from] != set[edge.to])
      net += set[edge.from] ? flow[i] : -flow[i];
  }
  return net;
}

bool IsMaximal(const Network& network, int source, int sink,
               std::span<const std::int64_t> flow) {
  std::vector<std::vector<int>> open(network.vertex_count);
  for (std::size_t i = 0; i < flow.size(); ++i) {
    const Edge& edge = network.edges[i];
    if (flow[i] < edge.capacity) open[edge.from].push_back(edge.to);
  }
  std::vector<bool> reached(network.vertex_count);
  reached[source] = true;
  std::vector<int> pending = {source};
  while (!pending.empty()) {
    // Invariant: an open edge out of the reached set starts at a pending
    // vertex.
    const int u = pending.back();
    pending.pop_back();
    for (const int v : open[u]) {
      if (reached[v]) continue;
      reached[v] = true;
      pending.push_back(v);
    }
  }
  return !reached[sink];
}

}  // namespace lemma
