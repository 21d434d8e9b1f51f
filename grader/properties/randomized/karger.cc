#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numeric>

#include "grader/engine/chance.h"
#include "grader/engine/property.h"
#include "grader/engine/uniform.h"
#include "grader/properties/randomized/karger_probes.h"

namespace lemma {
namespace {

using Weights = std::vector<std::int64_t>;

constexpr std::int64_t kHeavy = std::int64_t{1} << 40;

// ---- Graphs ----

Multigraph Cycle(const Weights& weights) {
  Multigraph graph = {static_cast<int>(weights.size())};
  for (int v = 0; v < graph.vertex_count; ++v)
    graph.edges.push_back({v, (v + 1) % graph.vertex_count, weights[v]});
  return graph;
}

// A complete graph, heavy inside the even and the odd vertices, light between.
Multigraph Bottleneck(int n, std::int64_t heavy) {
  Multigraph graph = {n};
  for (int v = 0; v < n; ++v) {
    for (int u = 0; u < v; ++u)
      graph.edges.push_back({u, v, u % 2 == v % 2 ? heavy : 1});
  }
  return graph;
}

// A random tree, and `extra` edges that may be loops or parallel.
Multigraph RandomGraph(int n, int extra, std::int64_t heaviest, Rng& rng) {
  Multigraph graph = {n};
  const auto below = [&rng](int limit) {
    return static_cast<int>(rng.Below(limit));
  };
  for (int v = 1; v < n; ++v)
    graph.edges.push_back({v, below(v), rng.Between(1, heaviest)});
  while (extra-- > 0)
    graph.edges.push_back({below(n), below(n), rng.Between(1, heaviest)});
  return graph;
}

Cases<Multigraph> AllSimpleGraphs(int most_vertices) {
  return Cases<Multigraph>(
      [most_vertices](Rng&, const Yield<Multigraph>& yield) {
        for (int n = 2; n <= most_vertices; ++n) {
          const Edges all = Bottleneck(n, 1).edges;
          for (int chosen = 0; chosen < 1 << all.size(); ++chosen) {
            Multigraph graph = {n};
            for (std::size_t i = 0; i < all.size(); ++i) {
              if (((chosen >> i) & 1) != 0) graph.edges.push_back(all[i]);
            }
            if (graph.Valid()) yield(graph);
          }
        }
      });
}

Repetition Repeated(const Multigraph& graph, std::uint64_t runs) {
  return {graph.vertex_count, graph.edges, runs};
}

// ---- Definitions ----

// Each cut once, with vertex 0 on the side `false`.
std::vector<Cut> AllCuts(int n) {
  std::vector<Cut> cuts;
  for (int bits = 2; bits < 1 << n; bits += 2) {
    Cut& cut = cuts.emplace_back(n);
    for (int v = 0; v < n; ++v) cut[v] = ((bits >> v) & 1) != 0;
  }
  return cuts;
}

std::int64_t Weight(const Edges& edges, const Cut& cut) {
  std::int64_t crossing = 0;
  for (const auto& [u, v, weight] : edges)
    crossing += cut[u] != cut[v] ? weight : 0;
  return crossing;
}

std::int64_t MinimumWeight(const Multigraph& graph) {
  std::int64_t least = INT64_MAX;
  for (const Cut& cut : AllCuts(graph.vertex_count))
    least = std::min(least, Weight(graph.edges, cut));
  return least;
}

// The probability that contraction goes from these groups to the cut: a sum
// over every sequence of edges that spares it.
Fraction ChanceOf(const Cut& cut, const Edges& edges,
                  const std::vector<int>& group, int groups) {
  if (groups == 2) return 1;
  std::int64_t total = 0;
  Fraction sparing = 0;
  for (const auto& [u, v, weight] : edges) {
    if (group[u] == group[v]) continue;
    total += weight;
    if (cut[u] != cut[v]) continue;
    std::vector<int> merged = group;
    std::replace(merged.begin(), merged.end(), group[u], group[v]);
    sparing += weight * ChanceOf(cut, edges, merged, groups - 1);
  }
  return sparing / total;
}

Fraction TheoremChance(int n) { return Ratio(2, n * (n - 1)); }

// ---- Checks ----

std::string ShowCut(const Cut& cut) {
  std::array<std::vector<std::size_t>, 2> sides;
  for (std::size_t v = 0; v < cut.size(); ++v)
    sides[cut[v] == cut[0] ? 0 : 1].push_back(v);
  return Text(sides[0], " | ", sides[1]);
}

auto Is(const Cut& cut) {
  Cut mirrored = cut;
  mirrored.flip();
  return
      [cut, mirrored](const Cut& got) { return got == cut || got == mirrored; };
}

void ExpectCut(int n, const Cut& got) {
  ExpectEq(n, got.size(), "the number of entries");
  Expect(std::find(got.begin(), got.end(), !got[0]) != got.end(),
         "a run puts all vertices on one side");
}

void ExpectTwoGroups(const Multigraph& in, const Cut& got) {
  ExpectCut(in.vertex_count, got);
  Edges inside = in.edges;
  std::erase_if(inside, [&](const WeightedEdge& edge) {
    return got[edge.u] != got[edge.v];
  });
  if (Pieces(in.vertex_count, inside) == 2) return;
  Fail(
      "a run gives a side that is not connected, so merging along edges cannot "
      "have made it",
      {{"got", ShowCut(got)}});
}

// A sample refutes a third of the theorem's probability.
void ExpectMinimumCutsLikely(Judge& judge, const Multigraph& in) {
  const Fraction bound = TheoremChance(in.vertex_count);
  const double right = std::min(bound.get_d(), 0.5);
  const auto cuts =
      Outcomes(judge, Contracted, in, {.right = right, .wrong = right / 3});
  const std::int64_t least = MinimumWeight(in);
  for (const Cut& cut : AllCuts(in.vertex_count)) {
    if (Weight(in.edges, cut) == least)
      cuts.ExpectAtLeast(bound, Is(cut),
                         "the minimum cut " + ShowCut(cut) + " comes out");
  }
}

// A sample tells 1/2 from `wrong`.
void ExpectDrawnByWeight(Judge& judge, const Multigraph& in,
                         double wrong = 0.65) {
  const auto cuts =
      Outcomes(judge, Contracted, in, {.right = 0.5, .wrong = wrong});
  std::vector<int> singles(in.vertex_count);
  std::iota(singles.begin(), singles.end(), 0);
  for (const Cut& cut : AllCuts(in.vertex_count)) {
    cuts.ExpectExactly(ChanceOf(cut, in.edges, singles, in.vertex_count),
                       Is(cut), "the cut " + ShowCut(cut) + " comes out");
  }
}

// A sample refutes what half as many runs achieve on a cycle.
void ExpectAmplified(Judge& judge, const Repetition& in) {
  Fraction bound = 1;
  for (std::uint64_t run = 0; run < in.runs; ++run)
    bound *= 1 - TheoremChance(in.vertex_count);
  const double right = std::max(bound.get_d(), 1e-9);
  const auto cuts = Outcomes(judge, Best, in,
                             {.right = right,
                              .wrong = std::max(std::sqrt(right), 0.2),
                              .max_leaves = 2500});
  for (const auto& cut : cuts.outcomes()) ExpectCut(in.vertex_count, cut.value);
  const std::int64_t least = MinimumWeight(in.graph());
  cuts.ExpectAtMost(
      bound, [&](const Cut& got) { return Weight(in.edges, got) != least; },
      Text("the minimum cut, of weight ", least, ", is missed"));
}

void ExpectEnoughRuns(const Certainty& in, std::uint64_t got) {
  const std::uint64_t n = in.vertex_count;
  const long double needed = std::log(static_cast<long double>(in.odds)) /
                             -std::log1p(-2.0L / (n * (n - 1)));
  // Rounding errors go in the submission's favour.
  const auto fewest =
      std::max<std::uint64_t>(std::ceil(needed * (1 - 1e-15L)), 1);
  const std::uint64_t most = n * n * std::bit_width(in.odds - 1);
  Expect(got >= fewest, "too few runs: (1 - p)^r is at most 1/", in.odds,
         " only from r = ", fewest);
  Expect(got <= most, got, " runs are more than the ", most,
         " that are allowed");
}

// By symmetry, each link of the path is equally likely to be the last.
void ExpectEveryLinkAlike(Judge& judge, const EvenPath& in) {
  const UniformLaw law = {
      .ranges = {in.vertex_count - 1UL}, .count = 1, .name = [](std::size_t) {
        return "the vertex after which the path is cut";
      }};
  ExpectUniformEntries(judge, PathCut, in, law, [&in](const Cut& got) {
    ExpectCut(in.vertex_count, got);
    return Entries{std::find(got.begin(), got.end(), !got[0]) - got.begin() -
                   1UL};
  });
}

// The first link is cut if each of the others is drawn before it.
void ExpectFirstLinkByWeight(Judge& judge, const OddPath& in) {
  Fraction chance = 1;
  for (std::int64_t others = 1; others < in.vertex_count - 1; ++others)
    chance *= Ratio(others * in.weight, others * in.weight + in.first_weight);
  Outcomes(judge, CutsFirstLink, in,
           {.right = 0.25, .wrong = 0.5, .max_leaves = 100})
      .ExpectExactly(
          chance, [](bool cut) { return cut; },
          "the path is cut at its first link");
}

void ExpectMinimum(const Multigraph& in, const Cut& got) {
  ExpectCut(in.vertex_count, got);
  ExpectEq(MinimumWeight(in), Weight(in.edges, got),
           "the cut's weight after 18 n (n - 1) runs");
}

LEMMA_SEARCH_ALL_VALID_INPUTS();
LEMMA_CONSTRAINTS(Surely) {
  return in.vertex_count <= 7 && in.edges.size() <= 12;
}

LEMMA_PROPERTY(examples, .points = 1, .title = "examples from the lecture",
               .hint =
                   "Follow the lecture's square. Which edges can be drawn "
                   "after the first merge, and how likely is each?",
               .lecture = "karger.md#a-square-by-hand") {
  const Multigraph square = Cycle({2, 1, 2, 1});
  if (ChanceOf({false, false, true, true}, square.edges, {0, 1, 2, 3}, 4) !=
      Ratio(1, 3))
    throw std::logic_error("the oracle contradicts the lecture's square");
  judge.ForAll(Cases<Multigraph>::Of({square}),
               [&](const Multigraph& in) { ExpectDrawnByWeight(judge, in); });
  judge.ForAll(Cases<Repetition>::Of({Repeated(square, 2)}),
               [&](const Repetition& in) { ExpectAmplified(judge, in); });
  judge.ForAll(Runs, Cases<Certainty>::Of({{4, 100}}), ExpectEnoughRuns);
}

LEMMA_PROPERTY(real_cut, .points = 1,
               .title = "every draw gives a cut into two connected sides",
               .hint =
                   "Does each round merge two different groups, with all of "
                   "their vertices?",
               .lecture = "karger.md#contraction") {
  judge.ForAll(AllSimpleGraphs(4), [&](const Multigraph& in) {
    const auto cuts = Outcomes(judge, Contracted, in,
                               {.right = 0.5, .wrong = 1, .max_leaves = 1000});
    for (const auto& cut : cuts.outcomes()) ExpectTwoGroups(in, cut.value);
  });
  const auto multigraphs = Cases<Multigraph>::Random(300, [](Rng& rng) {
    const auto n = static_cast<int>(rng.Between(2, 16));
    return RandomGraph(n, static_cast<int>(rng.Below(30)), 4, rng);
  });
  judge.ForAll(Contracted, AllSimpleGraphs(5) + multigraphs, ExpectTwoGroups);
}

LEMMA_PROPERTY(minimum_cuts, .points = 2,
               .title = "each minimum cut has probability at least 2/(n(n-1))",
               .hint =
                   "Do you draw an edge, or a pair of vertices? The proof "
                   "needs a light cut to be hit seldom.",
               .lecture = "karger.md#a-minimum-cut-survives") {
  // In the last cycle, a link is one edge of weight 2 or two of weight 1.
  Multigraph mixed = Cycle({1, 2, 1, 2, 2});
  mixed.edges.insert(mixed.edges.end(), {{1, 0, 1}, {2, 3, 1}});
  judge.ForAll(
      Cases<Multigraph>::Of({Cycle({1, 1, 1}), Cycle(Weights(4, 1)),
                             Bottleneck(4, 3), Cycle(Weights(5, 1)),
                             Cycle(Weights(6, 1)), Bottleneck(6, 4), mixed}),
      [&](const Multigraph& in) { ExpectMinimumCutsLikely(judge, in); });
}

LEMMA_PROPERTY(
    by_weight, .points = 2,
    .title = "an edge is drawn in proportion to its weight, in every round",
    .hint =
        "Does an edge of weight w own exactly w of the values that you draw? "
        "Do parallel edges add up, also those that a merge makes?",
    .lecture = "karger.md#drawing-by-weight") {
  const auto shaped = Cases<Multigraph>::Of(
      {{3, {{0, 1, 1}, {1, 2, 2}}},
       {3, {{0, 1, 1}, {1, 0, 1}, {1, 2, 1}, {2, 2, 3}}},
       Cycle({3, 1, 2}),
       Bottleneck(4, 1),
       Bottleneck(5, 2),
       Cycle({kHeavy, 4 * kHeavy, kHeavy / 2 + 1}),
       {4, {{0, 1, kHeavy << 20}, {1, 2, 7}, {2, 3, 1}}}});
  const auto random = Cases<Multigraph>::Random(
      6, [](Rng& rng) { return RandomGraph(5, 3, 2, rng); });
  judge.ForAll(shaped + random,
               [&](const Multigraph& in) { ExpectDrawnByWeight(judge, in); });
  // The remainder of 64 random bits gives the first edge 5/9.
  constexpr std::int64_t kNinth = UINT64_MAX / 9;
  judge.ForAll(
      Cases<Multigraph>::Of({{3, {{0, 1, kNinth}, {1, 2, kNinth}}}}),
      [&](const Multigraph& in) { ExpectDrawnByWeight(judge, in, 5.0 / 9); });
  judge.ForAll(Cases<EvenPath>::Of({{3, 40, 1}, {20, 1, 3}}),
               [&](const EvenPath& in) { ExpectEveryLinkAlike(judge, in); });
  judge.ForAll(Cases<OddPath>::Of({{4, 1, 2}, {12, 1, 3}, {6, 5, 2}}),
               [&](const OddPath& in) { ExpectFirstLinkByWeight(judge, in); });
}

LEMMA_PROPERTY(
    best_cut, .points = 2,
    .title =
        "r runs miss the minimum with probability at most (1 - 2/(n(n-1)))^r",
    .hint =
        "Are all the runs made, each from the whole graph? Is the lightest cut "
        "kept, weighed in 64 bits?",
    .lecture = "karger.md#repetition") {
  // The minimum of the last triangle is the heaviest cut modulo 2^32, and in a
  // double all its cuts weigh the same.
  constexpr std::int64_t kHuge = std::int64_t{1} << 60;
  const Multigraph triangle = NearlyEvenCycle(3, 5);
  const Multigraph parallel = {
      3, {{0, 1, 1}, {1, 0, 1}, {0, 1, 1}, {1, 2, 2}, {2, 2, 9}}};
  judge.ForAll(Cases<Repetition>::Of(
                   {Repeated({2, {{0, 1, 1}}}, 1), Repeated(triangle, 1),
                    Repeated(triangle, 2), Repeated(triangle, 3),
                    Repeated(NearlyEvenCycle(5, 1000), 14),
                    Repeated(Bottleneck(4, 3), 20), Repeated(parallel, 12),
                    Repeated(Cycle({kHuge + 2, kHuge - 1, kHuge - 1}), 12),
                    Repeated({2, {{0, 1, (std::int64_t{1} << 62) - 1}}}, 1)}),
               [&](const Repetition& in) { ExpectAmplified(judge, in); });

  // Each of these misses with probability at most (65/66)^2000 < 1e-13.
  const auto patient = Cases<Repetition>::Random(8, [](Rng& rng) {
    return Repeated(NearlyEvenCycle(12, rng.Between(1000, 9999)), 2000);
  });
  judge.ForAll(Best, patient, AsBuilt([](const Repetition& in, const Cut& got) {
                 ExpectCut(in.vertex_count, got);
                 ExpectEq(MinimumWeight(in.graph()), Weight(in.edges, got),
                          "the cut's weight after ", in.runs, " runs");
               }));
  judge.ForAll(Surely,
               Cases<Multigraph>::Of({triangle, parallel, Bottleneck(4, 9)}),
               ExpectMinimum);
  // Where a run seldom succeeds, it matters that the runs are independent.
  judge.ForAll(
      SurelyOnCycle, Cases<CloseCycle>::Of({{4, 1000}, {7, 5000}}),
      [](const CloseCycle& in, const Cut& got) {
        ExpectCut(in.vertex_count, got);
        ExpectEq(2 * in.weight - 2,
                 Weight(NearlyEvenCycle(in.vertex_count, in.weight).edges, got),
                 "the cut's weight after 18 n (n - 1) runs");
      });
}

LEMMA_PROPERTY(runs_for, .points = 1,
               .title = "RunsFor gives enough runs for the odds",
               .hint =
                   "How many runs bring (1 - p)^r down to 1/e? Does n (n - 1) "
                   "fit its type?",
               .lecture = "karger.md#repetition") {
  const Cases<Certainty> grid([](Rng&, const Yield<Certainty>& yield) {
    for (const int n : {2, 3, 4, 5, 6, 10, 100, 70'000, 1'000'000}) {
      for (std::uint64_t odds = 2; odds <= 100; ++odds) yield({n, odds});
      yield({n, std::uint64_t{1} << 32});
      yield({n, UINT64_MAX});
    }
  });
  judge.ForAll(Runs, grid, ExpectEnoughRuns);
}

LEMMA_PROPERTY(
    cost, .points = 1,
    .title = "a run takes O(n (n + m)) steps, however large the weights",
    .hint =
        "Is an edge of weight w stored w times? How long do you wait for an "
        "edge between groups, once the heavy ones are inside?",
    .lecture = "karger.md#the-cost") {
  const auto units = [](const auto& in) { return in.units(); };
  Cost(judge, Contracted, {"O(n (n + m))", units, Multigraph::kStepsPerUnit},
       {{"two heavy clusters",
         [](std::size_t n, Rng&) {
           return Bottleneck(static_cast<int>(n), kHeavy);
         },
         {8, 48}},
        {"heavy and light links in turn",
         [](std::size_t n, Rng&) {
           Weights weights(n, 1);
           for (std::size_t v = 0; v < n; v += 2) weights[v] = kHeavy;
           return Cycle(weights);
         },
         Sizes(32, 512)},
        {"many heavy edges between two of eight vertices",
         [](std::size_t m, Rng&) {
           Multigraph graph = Cycle(Weights(8, 1));
           graph.edges.resize(m, WeightedEdge{0, 1, kHeavy});
           return graph;
         },
         {256, 8192}}},
       ExpectTwoGroups);
  Cost(judge, Best, {"O(runs n (n + m))", units, Multigraph::kStepsPerUnit},
       {{"many runs",
         [](std::size_t runs, Rng&) {
           return Repeated(Bottleneck(6, kHeavy), runs);
         },
         Sizes(64, 1024)}},
       [](const Repetition& in, const Cut& got) {
         ExpectCut(in.vertex_count, got);
       });
}

}  // namespace
}  // namespace lemma
