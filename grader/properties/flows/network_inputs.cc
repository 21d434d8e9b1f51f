#include "grader/properties/flows/network_inputs.h"

#include <algorithm>
#include <utility>

namespace lemma {
namespace {

constexpr int kMaxVertices = 100'000;
constexpr std::size_t kMaxEdges = 100'000;

// Whether the magnitudes of one field of the edges sum to less than the limit.
bool SumIsInRange(const std::vector<LoadedEdge>& edges,
                  std::int64_t LoadedEdge::*field) {
  std::int64_t room = kCapacityLimit;
  for (const LoadedEdge& edge : edges) {
    if (edge.*field >= room || edge.*field <= -room) return false;
    room -= std::max(edge.*field, -(edge.*field));
  }
  return true;
}

// Closes the gap in the numbering. What touched `gone` now touches `heir`.
template <typename In>
In Merged(In in, int gone, int heir) {
  const auto rename = [=](int& vertex) {
    if (vertex == gone) vertex = heir;
    if (vertex > gone) --vertex;
  };
  for (auto& edge : in.edges) {
    rename(edge.from);
    rename(edge.to);
  }
  rename(in.source);
  rename(in.sink);
  --in.vertex_count;
  return in;
}

// Each way to remove a vertex with its edges, or to merge the ends of an edge.
template <typename In>
std::vector<In> WithOneVertexLess(const In& in) {
  std::vector<In> simpler;
  if (in.vertex_count + in.edges.size() > 500) return simpler;
  for (int vertex = 0; vertex < in.vertex_count; ++vertex) {
    if (vertex == in.source || vertex == in.sink) continue;
    In rest = in;
    std::erase_if(rest.edges, [=](const auto& edge) {
      return edge.from == vertex || edge.to == vertex;
    });
    simpler.push_back(Merged(std::move(rest), vertex, in.source));
  }
  for (std::size_t i = 0; i < in.edges.size(); ++i) {
    const auto& edge = in.edges[i];
    if (edge.from == edge.to) continue;
    In rest = in;
    rest.edges.erase(rest.edges.begin() + i);
    simpler.push_back(Merged(std::move(rest), edge.to, edge.from));
  }
  return simpler;
}

}  // namespace

std::string Describe(const Edge& edge) {
  return std::to_string(edge.from) + "->" + std::to_string(edge.to) + " cap " +
         std::to_string(edge.capacity);
}

std::string Describe(const LoadedEdge& edge) {
  return Describe(Edge{edge.from, edge.to, edge.capacity}) + " flow " +
         std::to_string(edge.flow);
}

bool Loading::Valid() const {
  const auto exists = [this](int vertex) {
    return vertex >= 0 && vertex < vertex_count;
  };
  const auto is_edge = [&](const LoadedEdge& edge) {
    return exists(edge.from) && exists(edge.to) && edge.capacity >= 0;
  };
  return vertex_count <= kMaxVertices && edges.size() <= kMaxEdges &&
         exists(source) && exists(sink) && source != sink &&
         std::all_of(edges.begin(), edges.end(), is_edge) &&
         SumIsInRange(edges, &LoadedEdge::capacity) &&
         SumIsInRange(edges, &LoadedEdge::flow);
}

std::vector<Loading> Loading::Simpler() const {
  return WithOneVertexLess(*this);
}

Network Loading::network() const {
  Network network = {vertex_count, {}};
  network.edges.reserve(edges.size());
  for (const LoadedEdge& edge : edges)
    network.edges.push_back({edge.from, edge.to, edge.capacity});
  return network;
}

Amounts Loading::flow() const {
  Amounts flow(edges.size());
  for (std::size_t i = 0; i < edges.size(); ++i) flow[i] = edges[i].flow;
  return flow;
}

bool FeasibleFlow::Valid() const {
  return Loading::Valid() && BrokenRule(*this).empty();
}

std::vector<FeasibleFlow> FeasibleFlow::Simpler() const {
  return WithOneVertexLess(*this);
}

bool FlowProblem::Valid() const { return With(Amounts(edges.size())).Valid(); }

std::vector<FlowProblem> FlowProblem::Simpler() const {
  return WithOneVertexLess(*this);
}

Loading FlowProblem::With(const Amounts& flow) const {
  Loading loading = {vertex_count, {}, source, sink};
  for (std::size_t i = 0; i < edges.size(); ++i)
    loading.edges.push_back(
        {edges[i].from, edges[i].to, edges[i].capacity, flow[i]});
  return loading;
}

Amounts NetOutflows(const Loading& in) {
  Amounts net(in.vertex_count);
  for (const LoadedEdge& edge : in.edges) {
    net[edge.from] += edge.flow;
    net[edge.to] -= edge.flow;
  }
  return net;
}

std::int64_t ValueOf(const Loading& in) { return NetOutflows(in)[in.source]; }

std::string BrokenRule(const Loading& in) {
  for (const LoadedEdge& edge : in.edges) {
    if (edge.flow < 0 || edge.flow > edge.capacity)
      return "the edge " + Describe(edge) +
             (edge.flow < 0 ? " has a negative flow" : " is over its capacity");
  }
  const Amounts net = NetOutflows(in);
  for (int vertex = 0; vertex < in.vertex_count; ++vertex) {
    if (vertex != in.source && vertex != in.sink && net[vertex] != 0)
      return "at vertex " + std::to_string(vertex) +
             ", what leaves less what enters is " + std::to_string(net[vertex]);
  }
  return "";
}

VertexSet SetOfBits(int vertex_count, std::uint64_t bits) {
  VertexSet set(vertex_count);
  for (int vertex = 0; vertex < vertex_count; ++vertex)
    set[vertex] = (bits >> vertex % 64 & 1) != 0;
  return set;
}

std::int64_t CapacityOf(const Network& network, const VertexSet& set) {
  std::int64_t capacity = 0;
  for (const Edge& edge : network.edges) {
    if (set[edge.from] && !set[edge.to]) capacity += edge.capacity;
  }
  return capacity;
}

std::string ShowSet(const VertexSet& set) {
  std::string members;
  for (std::size_t vertex = 0; vertex < set.size(); ++vertex) {
    if (!set[vertex]) continue;
    if (members.size() > 40) return "{" + members + ", ...}";
    members += (members.empty() ? "" : ", ") + std::to_string(vertex);
  }
  return "{" + members + "}";
}

// Lowers each capacity as far as it goes without a cut falling below the
// minimum. Every maximum flow then fills every edge, so the capacities are one.
Amounts MaxFlowByCuts(const FlowProblem& in) {
  const auto crosses = [](unsigned bits, int from, int to) {
    return (bits >> from & ~bits >> to & 1) != 0;
  };
  std::vector<std::pair<unsigned, std::int64_t>> cuts;
  std::int64_t minimum = kCapacityLimit;
  for (unsigned bits = 0; bits < 1U << in.vertex_count; ++bits) {
    if (!crosses(bits, in.source, in.sink)) continue;
    std::int64_t capacity = 0;
    for (const Edge& edge : in.edges)
      capacity += crosses(bits, edge.from, edge.to) ? edge.capacity : 0;
    cuts.emplace_back(bits, capacity);
    minimum = std::min(minimum, capacity);
  }
  Amounts flow;
  for (const Edge& edge : in.edges) {
    std::int64_t spare = edge.capacity;
    for (const auto& [bits, capacity] : cuts) {
      if (crosses(bits, edge.from, edge.to))
        spare = std::min(spare, capacity - minimum);
    }
    for (auto& [bits, capacity] : cuts) {
      if (crosses(bits, edge.from, edge.to)) capacity -= spare;
    }
    flow.push_back(edge.capacity - spare);
  }
  return flow;
}

}  // namespace lemma
