#ifndef GRADER_PROPERTIES_RANDOMIZED_KARGER_PROBES_H_
#define GRADER_PROPERTIES_RANDOMIZED_KARGER_PROBES_H_

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <string>
#include <vector>

#include "exercises/randomized/karger/karger.h"
#include "grader/subject/probe.h"
#include "grader/wire/rng.h"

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
  // Keeps the vertices that edges name, and joins each to a smaller one if need
  // be.
  void Repair() {
    if (Valid()) return;
    const auto most = static_cast<unsigned>(2 * edges.size() + 1);
    std::vector<bool> joined(most);
    vertex_count = 2;
    for (auto& [u, v, weight] : edges) {
      u = static_cast<int>(static_cast<unsigned>(u) % most);
      v = static_cast<int>(static_cast<unsigned>(v) % most);
      weight = std::max<std::int64_t>(weight, 1);
      vertex_count = std::max({vertex_count, u + 1, v + 1});
      if (u != v) joined[std::max(u, v)] = true;
    }
    for (int v = 1; v < vertex_count && !edges.empty(); ++v) {
      if (!joined[v])
        edges.push_back({v - 1, v, edges[v % edges.size()].weight});
    }
  }

  // Hangs a vertex or a pair on the graph, which makes a new cut.
  void Mutate(Rng& rng) {
    if (!Valid()) return;
    if (rng.Below(4) == 0) *this = {2, {{0, 1, rng.Between(1, 200)}}};
    const std::int64_t heaviest =
        std::ranges::max(edges, {}, &WeightedEdge::weight).weight;
    edges.push_back({static_cast<int>(rng.Below(vertex_count)), vertex_count,
                     rng.Between(1, 1 + (heaviest >> rng.Below(4)))});
    ++vertex_count;
    if (rng.Below(4) == 0) return;
    edges.push_back({vertex_count - 1, vertex_count, heaviest});
    ++vertex_count;
  }
};
LEMMA_RECORD(Multigraph, vertex_count, edges);

struct Repetition {
  int vertex_count;
  Edges edges;
  std::uint64_t runs;

  Multigraph graph() const { return {vertex_count, edges}; }
  bool Valid() const {
    return runs >= 1 && runs <= 1'000'000 && graph().Valid();
  }
  std::uint64_t units() const { return runs * graph().units(); }
  std::uint64_t StepBudget() const {
    return 2'000'000 + Multigraph::kStepsPerUnit * units();
  }
  void Repair() {
    Multigraph repaired = graph();
    repaired.Repair();
    *this = {repaired.vertex_count, std::move(repaired.edges), runs};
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

// With this many runs, (1 - p)^runs is below e^-36 < 3e-16.
LEMMA_PROBE(Surely, Multigraph, Cut) {
  const std::uint64_t n = in.vertex_count;
  return BestBody({in.vertex_count, in.edges, 18 * n * (n - 1)});
}

// A path whose vertices are joined by `copies` edges of one weight.
struct EvenPath {
  int vertex_count;
  int copies;
  std::int64_t weight;

  bool Valid() const {
    return vertex_count >= 2 && copies >= 1 &&
           copies <= (1 << 18) / vertex_count && weight >= 1 &&
           weight < (std::int64_t{1} << 62) / vertex_count / copies;
  }
  std::uint64_t StepBudget() const {
    return 2'000'000 + Multigraph::kStepsPerUnit * vertex_count * vertex_count *
                           (copies + 1);
  }
};
LEMMA_RECORD(EvenPath, vertex_count, copies, weight);

LEMMA_PROBE(PathCut, EvenPath, Cut) {
  Multigraph path = {in.vertex_count};
  for (int v = 1; v < in.vertex_count; ++v)
    path.edges.insert(path.edges.end(), in.copies, {v - 1, v, in.weight});
  return ContractedBody(path);
}

// A path of links of one weight, but for the first.
struct OddPath {
  int vertex_count;
  std::int64_t first_weight;
  std::int64_t weight;

  bool Valid() const {
    return vertex_count >= 3 && vertex_count <= 300 &&
           std::min(first_weight, weight) >= 1 &&
           std::max(first_weight, weight) <
               (std::int64_t{1} << 62) / vertex_count;
  }
  std::uint64_t StepBudget() const {
    return EvenPath{vertex_count, 1}.StepBudget();
  }
};
LEMMA_RECORD(OddPath, vertex_count, first_weight, weight);

LEMMA_PROBE(CutsFirstLink, OddPath, bool) {
  Multigraph path = {in.vertex_count};
  for (int v = 1; v < in.vertex_count; ++v)
    path.edges.push_back({v - 1, v, v == 1 ? in.first_weight : in.weight});
  const Cut cut = ContractedBody(path);
  return cut.size() > 1 && cut[0] != cut[1];
}

// A cycle with one minimum cut, hardly likelier than on an even cycle.
inline Multigraph NearlyEvenCycle(int n, std::int64_t weight) {
  Multigraph graph = {n};
  for (int v = 0; v < n; ++v)
    graph.edges.push_back(
        {v, (v + 1) % n, weight - (v == 1 || v == n / 2 + 1)});
  return graph;
}

struct CloseCycle {
  int vertex_count;
  std::int64_t weight;

  bool Valid() const {
    return vertex_count >= 3 && vertex_count <= 20 && weight >= 1000 &&
           weight < 1 << 30;
  }
  std::uint64_t StepBudget() const {
    const Multigraph graph = NearlyEvenCycle(vertex_count, weight);
    return Repetition{vertex_count, graph.edges,
                      18UL * vertex_count * vertex_count}
        .StepBudget();
  }
};
LEMMA_RECORD(CloseCycle, vertex_count, weight);

LEMMA_PROBE(SurelyOnCycle, CloseCycle, Cut) {
  return SurelyBody(NearlyEvenCycle(in.vertex_count, in.weight));
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_RANDOMIZED_KARGER_PROBES_H_
