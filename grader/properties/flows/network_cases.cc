#include "grader/properties/flows/network_cases.h"

#include <algorithm>

namespace lemma {
namespace {

// Adds `count` more edges in every way, each no earlier a choice than the last.
template <typename In, typename Choice>
void AddEdges(In& in, const std::vector<Choice>& choices, std::size_t first,
              int count, const Yield<In>& yield) {
  if (count == 0) return yield(in);
  for (std::size_t i = first; i < choices.size(); ++i) {
    in.edges.push_back(choices[i]);
    AddEdges(in, choices, i, count - 1, yield);
    in.edges.pop_back();
  }
}

// Networks of 2 and 3 vertices whose edges are the kinds, between any ends.
template <typename In, typename Choice>
Cases<In> AllOfKinds(std::vector<Choice> kinds, int max_edges) {
  return Cases<In>([=](Rng&, const Yield<In>& yield) {
    for (int count = 0; count <= max_edges; ++count) {
      for (int n = 2; n <= 3; ++n) {
        std::vector<Choice> choices;
        for (Choice edge : kinds) {
          for (edge.from = 0; edge.from < n; ++edge.from) {
            for (edge.to = 0; edge.to < n; ++edge.to) choices.push_back(edge);
          }
        }
        In in = {n, {}, 0, n - 1};
        AddEdges(in, choices, 0, count, yield);
      }
    }
  });
}

FeasibleFlow SumOfWalks(std::int64_t max_amount, Rng& rng) {
  const int n = static_cast<int>(rng.Between(3, kFewVertices));
  const auto any_vertex = [&] { return static_cast<int>(rng.Below(n)); };
  Loading in = {n, {}, 0, 1};
  const auto carry = [&](int from, int to, std::int64_t amount) {
    const std::int64_t room =
        rng.Below(2) == 0 ? 0 : rng.Between(1, max_amount);
    in.edges.push_back({from, to, amount + room, amount});
  };
  for (auto walks = rng.Between(1, 3); walks > 0; --walks) {
    const int hub = any_vertex();
    const std::vector<std::pair<int, int>> ends = {
        {0, 1}, {0, 1}, {0, 1}, {1, 0}, {hub, hub}};
    auto [at, end] = rng.Pick(ends);
    const std::int64_t amount = rng.Between(1, max_amount);
    for (auto stops = rng.Between(0, 3); stops > 0; --stops) {
      const int next = any_vertex();
      carry(std::exchange(at, next), next, amount);
    }
    carry(at, end, amount);
  }
  for (auto idle = rng.Between(0, n); idle > 0; --idle) {
    const int from = any_vertex();
    carry(from, any_vertex(), 0);
  }
  return {Scrambled(in, rng)};
}

// The edge to the sink is full, and all the others lead to dead ends.
FeasibleFlow Star(std::size_t size, Rng& rng) {
  const int n = static_cast<int>(size);
  Loading in = {n, {{0, 1, 1, 1}}, 0, 1};
  for (int v = 2; v < n; ++v) in.edges.push_back({0, v, 1, 0});
  return {Scrambled(in, rng)};
}

// A flow of value 1. Now and then a link has two edges, so the number of paths
// is exponential.
Loading Chain(int n, bool backward, bool open) {
  Loading in = {n, {}, 0, n - 1};
  for (int v = 0; v + 2 < n; ++v) {
    const bool against = backward && v % 32 == 7;
    in.edges.push_back({v, v + 1, 2, against ? 2 : 1});
    if (against) in.edges.push_back({v + 1, v, 1, 1});
    if (v % 16 == 0) in.edges.push_back({v, v + 1, 1, 0});
  }
  in.edges.push_back({n - 2, n - 1, open ? 2 : 1, 1});
  return in;
}

}  // namespace

FlowProblem Diamond() {
  return {4, {{0, 1, 3}, {0, 2, 2}, {1, 2, 3}, {1, 3, 2}, {2, 3, 3}}, 0, 3};
}

FlowProblem Trap() {
  return {6,
          {{0, 1, 1},
           {0, 2, 1},
           {1, 3, 1},
           {1, 4, 1},
           {2, 3, 1},
           {3, 5, 1},
           {4, 5, 1}},
          0,
          5};
}

Cases<FlowProblem> TinyNetworks() {
  return AllOfKinds<FlowProblem, Edge>({{.capacity = 1}, {.capacity = 2}}, 3) +
         AllOfKinds<FlowProblem, Edge>({{.capacity = 0}, {.capacity = 1}}, 2);
}

Cases<FlowProblem> RandomNetworks(int count, std::int64_t max_capacity) {
  return Cases<FlowProblem>::Random(count, [=](Rng& rng) {
    const int n = static_cast<int>(rng.Between(2, kFewVertices));
    FlowProblem in = {n, {}, 0, 1};
    for (auto edges = rng.Between(n, 4 * n); edges > 0; --edges) {
      in.edges.push_back({static_cast<int>(rng.Below(n)),
                          static_cast<int>(rng.Below(n)),
                          rng.Between(0, max_capacity)});
    }
    return Renumbered(in, rng);
  });
}

Cases<Loading> TinyLoadings() {
  return AllOfKinds<Loading, LoadedEdge>({{.capacity = 1, .flow = 1},
                                          {.capacity = 1, .flow = 0},
                                          {.capacity = 2, .flow = 2},
                                          {.capacity = 1, .flow = 2},
                                          {.capacity = 1, .flow = -1}},
                                         2);
}

Cases<FeasibleFlow> FeasibleFlows() {
  // The capacities of a random network sum to at most 32 times this.
  constexpr std::int64_t kWide = kCapacityLimit / 33;
  const Cases<FeasibleFlow> tiny(
      [](Rng& rng, const Yield<FeasibleFlow>& yield) {
        AllOfKinds<Loading, LoadedEdge>({{.capacity = 1, .flow = 0},
                                         {.capacity = 1, .flow = 1},
                                         {.capacity = 2, .flow = 1}},
                                        3)
            .Generate(rng, [&](const Loading& in) {
              if (BrokenRule(in).empty()) yield({in});
            });
      });
  const auto with_maximum = [](const FlowProblem& in, Rng&) {
    return FeasibleFlow{in.With(MaxFlowByCuts(in))};
  };
  return tiny +
         Cases<FeasibleFlow>::Random(
             400, [](Rng& rng) { return SumOfWalks(3, rng); }) +
         Cases<FeasibleFlow>::Random(
             60, [](Rng& rng) { return SumOfWalks(kWide, rng); }) +
         (RandomNetworks(200, 4) + RandomNetworks(30, kWide))
             .Map(with_maximum) +
         Cases<FeasibleFlow>::Of(
             {{{2, {{0, 1, kCapacityLimit - 1, 0}}, 0, 1}},
              {{2, {{0, 1, kCapacityLimit - 1, kCapacityLimit - 2}}, 0, 1}},
              {{2, {{0, 1, std::int64_t{1} << 32, 0}}, 0, 1}},
              {{2,
                {{1, 0, std::int64_t{1} << 32, std::int64_t{1} << 32}},
                0,
                1}}});
}

std::vector<Family<FeasibleFlow>> Chains(bool backward) {
  const auto make = [backward](bool open) {
    return [=](std::size_t size, Rng& rng) {
      const Loading chain = Chain(static_cast<int>(size), backward, open);
      // The longest keeps its edges in order, for the sake of PathBySweeps.
      return FeasibleFlow{size > 4096 ? Renumbered(chain, rng)
                                      : Scrambled(chain, rng)};
    };
  };
  return {{"a chain that is full at its end", make(false), Sizes(256, 4096)},
          {"an open chain", make(true), {2048, 70'000}},
          {"a source with many dead ends", Star, Sizes(256, 4096)}};
}

std::vector<int> PathBySweeps(const Loading& in, bool backward) {
  std::vector<int> before(in.vertex_count, -1);
  before[in.source] = in.source;
  bool changed = true;
  const auto reach = [&](int from, int to) {
    if (before[from] < 0 || before[to] >= 0) return;
    before[to] = from;
    changed = true;
  };
  while (std::exchange(changed, false)) {
    for (const LoadedEdge& edge : in.edges) {
      if (edge.flow < edge.capacity) reach(edge.from, edge.to);
      if (backward && edge.flow > 0) reach(edge.to, edge.from);
    }
  }
  if (before[in.sink] < 0) return {};
  std::vector<int> path = {in.sink};
  while (path.back() != in.source) path.push_back(before[path.back()]);
  std::reverse(path.begin(), path.end());
  return path;
}

Loading ExpectFeasible(const FlowProblem& in, const Amounts& flow) {
  Expect(flow.size() == in.edges.size(), "the flow has ", flow.size(),
         " entries for ", in.edges.size(), " edges");
  Loading loading = in.With(flow);
  const std::string broken = BrokenRule(loading);
  Expect(broken.empty(), "the flow is not feasible: ", broken);
  return loading;
}

}  // namespace lemma
