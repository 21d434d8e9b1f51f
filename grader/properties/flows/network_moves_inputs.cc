// How the search repairs and changes networks.

#include <algorithm>

#include "grader/properties/flows/network_inputs.h"

namespace lemma {
namespace {

constexpr int kHighestVertex = 99'999;

// Gives the network every vertex that it names.
template <typename In>
void CoverVertices(In& in) {
  const auto cover = [&in](int& vertex) {
    if (vertex < 0 || vertex > kHighestVertex)
      vertex = static_cast<int>(static_cast<unsigned>(vertex) %
                                (kHighestVertex + 1));
    in.vertex_count = std::max(in.vertex_count, vertex + 1);
  };
  for (auto& edge : in.edges) {
    cover(edge.from);
    cover(edge.to);
    if (edge.capacity < 0) edge.capacity = -(edge.capacity + 1);
  }
  cover(in.source);
  if (in.sink == in.source) ++in.sink;
  cover(in.sink);
}

template <typename In, typename Edge>
void AddPath(In& in, Edge edge, std::uint64_t inner_vertices) {
  const int last = edge.to;
  for (; inner_vertices > 0; --inner_vertices) {
    edge.to = in.vertex_count++;
    in.edges.push_back(edge);
    edge.from = edge.to;
  }
  edge.to = last;
  in.edges.push_back(edge);
}

// Adds routes from the source to the sink that cross one edge, in turn along
// and against it. Each is longer than the one before, so an algorithm that
// takes the shortest sends flow to and fro.
template <typename In>
void AddRoutes(In& in, Rng& rng) {
  auto crossed = in.edges[rng.Below(
      std::min<std::size_t>(in.edges.size(), 1 + rng.Below(8)))];
  std::uint64_t length = rng.Below(2 + in.edges.size() / 3) % 10;
  const std::uint64_t routes = rng.Below(4) == 0 ? 2 + rng.Below(5) : 1;
  if (routes > 1) {
    crossed = {in.vertex_count, in.vertex_count + 1, crossed.capacity};
    in.vertex_count += 2;
    in.edges.push_back(crossed);
  } else if (rng.Below(2) == 0) {
    std::swap(crossed.from, crossed.to);
  }
  for (std::uint64_t route = 0; route < routes; ++route, length += 2) {
    AddPath(in, decltype(crossed){in.source, crossed.from, crossed.capacity},
            length);
    AddPath(in, decltype(crossed){crossed.to, in.sink, crossed.capacity},
            length);
    std::swap(crossed.from, crossed.to);
  }
}

// Adds a wide path from the source with a narrow edge to the sink at each
// vertex, so that augmenting paths come in many lengths.
template <typename In>
void AddComb(In& in, std::uint64_t teeth) {
  const auto width = static_cast<std::int64_t>(teeth);
  for (int from = in.source; teeth > 0; --teeth, from = in.vertex_count++) {
    in.edges.push_back({from, in.vertex_count, width});
    in.edges.push_back({in.vertex_count, in.sink, 1});
  }
}

// Adds a blind alley with very many ways through it, and a longer path to the
// sink. A search that forgets dead ends walks every one of those ways.
template <typename In>
void AddBlindAlley(In& in, std::uint64_t length) {
  using AnyEdge = typename decltype(in.edges)::value_type;
  int from = in.source;
  for (std::uint64_t i = 0; i < length; ++i, from = in.vertex_count++)
    in.edges.insert(in.edges.end(), 3, AnyEdge{from, in.vertex_count, 1});
  AddPath(in, AnyEdge{in.source, in.sink, 1}, length);
}

// Adds a path between two vertices, or makes an edge into one. The lengths of
// paths decide the order in which they are filled.
template <typename In>
void Grow(In& in, Rng& rng) {
  if (in.vertex_count < 2 || in.vertex_count > kHighestVertex) return;
  if (rng.Below(40) == 0) return AddBlindAlley(in, 2 + rng.Below(20));
  if (rng.Below(40) == 0) return AddComb(in, 2 + rng.Below(70));
  if (!in.edges.empty() && rng.Below(2) == 0) return AddRoutes(in, rng);
  const auto any_vertex = [&] {
    return static_cast<int>(rng.Below(in.vertex_count));
  };
  typename decltype(in.edges)::value_type edge = {any_vertex(), any_vertex(),
                                                  1};
  if (!in.edges.empty() && rng.Below(3) == 0) {
    std::swap(in.edges[rng.Below(in.edges.size())], in.edges.back());
    edge = in.edges.back();
    in.edges.pop_back();
  } else if (!in.edges.empty()) {
    const auto& near = in.edges[rng.Below(in.edges.size())];
    if (rng.Below(2) == 0) edge.capacity = near.capacity;
    const std::uint64_t ends = rng.Below(6);
    if (ends < 2)
      edge = {in.source, ends == 0 ? near.from : near.to, edge.capacity};
    if (ends >= 4)
      edge = {ends == 4 ? near.from : near.to, in.sink, edge.capacity};
  }
  AddPath(in, edge, rng.Below(std::uint64_t{2} << rng.Below(3)));
}

}  // namespace

void Loading::Repair() { CoverVertices(*this); }
void FlowProblem::Repair() { CoverVertices(*this); }

// What a vertex lacks comes from the source, and what it has over goes to the
// sink.
void FeasibleFlow::Repair() {
  CoverVertices(*this);
  for (LoadedEdge& edge : edges)
    edge.flow = std::clamp<std::int64_t>(edge.flow, 0, edge.capacity);
  if (!Loading::Valid()) return;
  const Amounts net = NetOutflows(*this);
  for (int vertex = 0; vertex < vertex_count; ++vertex) {
    const std::int64_t out = net[vertex];
    if (vertex == source || vertex == sink || out == 0) continue;
    edges.push_back(out > 0 ? LoadedEdge{source, vertex, out, out}
                            : LoadedEdge{vertex, sink, -out, -out});
  }
}

void Loading::Mutate(Rng& rng) { Grow(*this, rng); }
void FeasibleFlow::Mutate(Rng& rng) { Grow(*this, rng); }
void FlowProblem::Mutate(Rng& rng) { Grow(*this, rng); }

}  // namespace lemma
