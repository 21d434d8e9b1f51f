#ifndef GRADER_PROPERTIES_RANDOMIZED_KARGER_PROBES_H_
#define GRADER_PROPERTIES_RANDOMIZED_KARGER_PROBES_H_

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <string>
#include <vector>

#include "exercises/randomized/karger/karger.h"
#include "grader/subject/probe.h"

namespace lemma {

LEMMA_RECORD(WeightedEdge, u, v, weight);

inline std::string Describe(const WeightedEdge& edge) {
  return std::to_string(edge.u) + "-" + std::to_string(edge.v) +
         (edge.weight == 1 ? "" : " weight " + std::to_string(edge.weight));
}

using Edges = std::vector<WeightedEdge>;

// The number of connected pieces.
inline int Pieces(int vertex_count, const Edges& edges) {
  std::vector<int> least(vertex_count);
  std::iota(least.begin(), least.end(), 0);
  for (bool spreading = true; spreading;) {
    spreading = false;
    for (const auto& [u, v, weight] : edges) {
      spreading |= least[u] != least[v];
      least[u] = least[v] = std::min(least[u], least[v]);
    }
  }
  int pieces = 0;
  for (int v = 0; v < vertex_count; ++v) pieces += least[v] == v ? 1 : 0;
  return pieces;
}

struct Multigraph {
  static constexpr std::uint64_t kStepsPerUnit = 300;

  int vertex_count;
  Edges edges;

  bool Valid() const {
    std::int64_t room = std::int64_t{1} << 62;
    for (const auto& [u, v, weight] : edges) {
      if (std::min(u, v) < 0 || std::max(u, v) >= vertex_count || weight < 1 ||
          weight >= room)
        return false;
      room -= weight;
    }
    return vertex_count >= 2 && vertex_count <= std::ssize(edges) + 1 &&
           Pieces(vertex_count, edges) == 1;
  }
  std::uint64_t units() const {
    return vertex_count * (vertex_count + edges.size());
  }
};
LEMMA_RECORD(Multigraph, vertex_count, edges);

struct Repetition {
  int vertex_count;
  Edges edges;
  std::uint64_t runs;

  Multigraph graph() const { return {vertex_count, edges}; }
  bool Valid() const { return runs >= 1 && graph().Valid(); }
  std::uint64_t units() const { return runs * graph().units(); }
  std::uint64_t StepBudget() const {
    return 2'000'000 + Multigraph::kStepsPerUnit * units();
  }
};
LEMMA_RECORD(Repetition, vertex_count, edges, runs);

struct Certainty {
  int vertex_count;
  std::uint64_t odds;
  bool Valid() const {
    return vertex_count >= 2 && vertex_count <= 1'000'000 && odds >= 2;
  }
};
LEMMA_RECORD(Certainty, vertex_count, odds);

LEMMA_PROBE(Contracted, Multigraph, Cut) {
  Random random;
  return Contract({in.vertex_count, in.edges}, random);
}

LEMMA_PROBE(Best, Repetition, Cut) {
  Random random;
  return BestCut({in.vertex_count, in.edges}, in.runs, random);
}

LEMMA_PROBE(Runs, Certainty, std::uint64_t) {
  return RunsFor(in.vertex_count, in.odds);
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_RANDOMIZED_KARGER_PROBES_H_
