#include <algorithm>

#include "grader/engine/property.h"
#include "grader/properties/flows/min_cut_probes.h"
#include "grader/properties/flows/network_cases.h"

namespace lemma {
namespace {

void ExpectFlagForEachVertex(int vertex_count, const VertexSet& set) {
  Expect(std::ssize(set) == vertex_count, "the set has ", set.size(),
         " flags for ", vertex_count, " vertices");
}

// There is a tight cut exactly if there is no augmenting path.
void ExpectTightCutIfAny(const FeasibleFlow& in,
                         const std::optional<VertexSet>& got) {
  if (!got) {
    return Expect(!PathBySweeps(in, /*backward=*/true).empty(),
                  "the flow has no augmenting path, so some cut is tight");
  }
  ExpectFlagForEachVertex(in.vertex_count, *got);
  Expect((*got)[in.source] && !(*got)[in.sink], "the set ", ShowSet(*got),
         " must hold the source and not the sink");
  const std::int64_t capacity = CapacityOf(in.network(), *got);
  Expect(capacity == ValueOf(in), "the cut ", ShowSet(*got), " has capacity ",
         capacity, ", but the flow has value ", ValueOf(in));
}

// The flows that are as large as the smallest of all cuts.
Cases<FeasibleFlow> MaximumFlows() {
  return Cases<FeasibleFlow>([](Rng& rng, const Yield<FeasibleFlow>& yield) {
    FeasibleFlows().Generate(rng, [&](const FeasibleFlow& in) {
      const FlowProblem problem = {in.vertex_count, in.network().edges,
                                   in.source, in.sink};
      if (ValueOf(in) == ValueOf(problem.With(MaxFlowByCuts(problem))))
        yield(in);
    });
  });
}

// All sets of a small network; on a road, those that one edge leaves.
std::vector<VertexSet> Rivals(const PlainNetwork& in) {
  const int n = in.vertex_count;
  std::vector<VertexSet> sets;
  for (unsigned bits = 1; n <= kFewVertices && bits + 1 < 1U << n; ++bits)
    sets.push_back(SetOfBits(n, bits));
  for (int split = 1; n > kFewVertices && split < n; ++split) {
    for (const bool front : {true, false}) {
      sets.emplace_back(split, front);
      sets.back().resize(n, !front);
    }
  }
  return sets;
}

void ExpectGlobalMinimum(const PlainNetwork& in, const GlobalCut& got) {
  ExpectFlagForEachVertex(in.vertex_count, got.set);
  Expect(
      std::count(got.set.begin(), got.set.end(), true) % in.vertex_count != 0,
      "the set must hold some vertices but not all");
  const Network network = {in.vertex_count, in.edges};
  const auto capacity = [&network](const VertexSet& set) {
    return CapacityOf(network, set);
  };
  const VertexSet best = std::ranges::min(Rivals(in), {}, capacity);
  Expect(capacity(got.set) == capacity(best), "the set ", ShowSet(got.set),
         " has capacity ", capacity(got.set), ", but ", ShowSet(best),
         " has only ", capacity(best));
}

void ExpectMinimumFromFewFlows(const PlainNetwork& in, const GlobalCut& got) {
  const int allowed = 2 * (in.vertex_count - 1);
  if (got.oracle_calls > allowed) {
    throw Failure{Verdict::kTooSlow,
                  Text("the oracle is called ", got.oracle_calls,
                       " times; at most ", allowed, " are allowed")};
  }
  ExpectGlobalMinimum(in, got);
}

// Two groups that are dense inside, so the best set is seldom a single vertex.
PlainNetwork TwoGroups(std::int64_t scale, Rng& rng) {
  const int n = static_cast<int>(rng.Between(3, 7));
  const std::int64_t split = rng.Between(1, n - 1);
  FlowProblem in = {n, {}, 0, 1};
  for (int u = 0; u < n; ++u) {
    for (int v = 0; v < n; ++v) {
      if (u == v || rng.Below(4) == 0) continue;
      in.edges.push_back(
          {u, v,
           rng.Between(1, ((u < split) == (v < split) ? 16 : 2) * scale)});
    }
  }
  return {n, Scrambled(in, rng).edges};
}

// Two rings of unit edges, which are joined in no direction, in one or in both.
PlainNetwork TwoRings(Rng& rng) {
  const int first = static_cast<int>(rng.Between(2, 3));
  const int second = static_cast<int>(rng.Between(2, 3));
  FlowProblem in = {first + second, {}, 0, 1};
  for (int v = 0; v < first; ++v) in.edges.push_back({v, (v + 1) % first, 1});
  for (int v = 0; v < second; ++v)
    in.edges.push_back({first + v, first + (v + 1) % second, 1});
  if (rng.Below(2) == 0) in.edges.push_back({0, first, 1});
  if (rng.Below(2) == 0) in.edges.push_back({first + 1, 1, 1});
  return {in.vertex_count, Scrambled(in, rng).edges};
}

Cases<PlainNetwork> SmallNetworks() {
  constexpr std::int64_t kHalf = kCapacityLimit / 2;
  return (TinyNetworks() + RandomNetworks(60, 5))
             .Map([](const FlowProblem& in, Rng&) {
               return PlainNetwork{in.vertex_count, in.edges};
             }) +
         Cases<PlainNetwork>::Random(
             200, [](Rng& rng) { return TwoGroups(1, rng); }) +
         Cases<PlainNetwork>::Random(
             20,
             [](Rng& rng) { return TwoGroups(std::int64_t{1} << 52, rng); }) +
         Cases<PlainNetwork>::Random(20, TwoRings) +
         Cases<PlainNetwork>::Of({{2, {{0, 1, kHalf}, {1, 0, kHalf - 1}}},
                                  {2, {{0, 1, kHalf - 1}, {1, 0, kHalf}}}});
}

PlainNetwork Road(std::size_t size, Rng& rng) {
  PlainNetwork road = {static_cast<int>(size), {}};
  for (int v = 0; v + 1 < road.vertex_count; ++v) {
    road.edges.push_back({v, v + 1, rng.Between(1, 1000)});
    road.edges.push_back({v + 1, v, rng.Between(1, 1000)});
  }
  return road;
}

LEMMA_SEARCH_ALL_VALID_INPUTS();

LEMMA_PROPERTY(examples, .points = 1, .title = "examples from the lecture",
               .hint =
                   "Which vertices does the lecture's search reach? Does the "
                   "best set hold vertex 0?",
               .lecture = "min_cut.md#a-cut-by-hand") {
  const PlainNetwork ring = {
      4, {{0, 1, 4}, {0, 2, 3}, {1, 2, 1}, {1, 3, 2}, {2, 3, 5}, {3, 0, 6}}};
  judge.Example(Tight, {ring.Between(0, 3).With({3, 3, 1, 2, 4, 0})},
                VertexSet{true, true, false, false});
  judge.Example(Tight, {ring.Between(0, 3).With(Amounts(6))}, std::nullopt);
  judge.ForAll(Global, Cases<PlainNetwork>::Of({ring}), ExpectGlobalMinimum);
}

LEMMA_PROPERTY(tight_cut, .points = 2,
               .title = "a maximum flow has a cut of its value",
               .hint =
                   "Is every edge that leaves your set full, and every edge "
                   "that enters it empty?",
               .lecture = "min_cut.md#three-equivalent-statements") {
  // Only from vertex 2, against an edge, can the search get to vertex 1.
  const FeasibleFlow detour = {
      {4, {{0, 1, 1, 1}, {1, 2, 1, 1}, {0, 2, 1, 0}, {2, 3, 1, 1}}, 0, 3}};
  judge.ForAll(Tight, MaximumFlows() + Cases<FeasibleFlow>::Of({detour}),
               ExpectTightCutIfAny);
}

LEMMA_PROPERTY(
    not_maximum, .points = 2,
    .title = "there is no tight cut exactly when there is an augmenting path",
    .hint =
        "What does it mean if your search reaches the sink? Does it walk "
        "against edges too?",
    .lecture = "min_cut.md#three-equivalent-statements") {
  judge.ForAll(Tight, FeasibleFlows(), ExpectTightCutIfAny);
}

LEMMA_PROPERTY(linear, .points = 1,
               .title = "a tight cut is found in linear time",
               .hint =
                   "Do you go over all the edges, or all the vertices, more "
                   "than a few times?",
               .lecture = "min_cut.md#the-cost") {
  Cost(judge, Tight, LinearInNetwork<FeasibleFlow>(1500),
       Chains(/*backward=*/true), ExpectTightCutIfAny);
}

LEMMA_PROPERTY(
    global, .points = 3,
    .title = "no set of vertices has a smaller capacity than the global cut",
    .hint =
        "Edges are directed. What if the best set lacks the vertex that you "
        "fixed?",
    .lecture = "min_cut.md#the-global-minimum-cut") {
  judge.ForAll(Global, SmallNetworks(), ExpectGlobalMinimum);
}

LEMMA_PROPERTY(few_flows, .points = 1,
               .title = "2(n - 1) flows are enough for the global cut",
               .hint =
                   "Every set parts vertex 0 from some other vertex. Do you "
                   "need any other pair?",
               .lecture = "min_cut.md#the-global-minimum-cut") {
  judge.ForAll(Global,
               Cases<PlainNetwork>::Random(
                   30, [](Rng& rng) { return TwoGroups(1, rng); }),
               ExpectMinimumFromFewFlows);
  const Bound<PlainNetwork> bound = {
      "O(n(n + m))",
      [](const PlainNetwork& in) {
        return in.vertex_count * (in.vertex_count + in.edges.size());
      },
      3000};
  Cost(judge, Global, bound, {{"a two-way road", Road, {12, 24, 80}}},
       ExpectMinimumFromFewFlows);
}

}  // namespace
}  // namespace lemma
