// Networks and flows to try, and the checks that several exercises make.

#ifndef GRADER_PROPERTIES_FLOWS_NETWORK_CASES_H_
#define GRADER_PROPERTIES_FLOWS_NETWORK_CASES_H_

#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "grader/engine/cost.h"
#include "grader/properties/flows/network_inputs.h"

namespace lemma {

// The lectures' two networks. The first has the flow {3, 0, 3, 0, 3}, which is
// maximal, and {3, 2, 1, 2, 3}, which is maximum.
FlowProblem Diamond();
// Unit edges, on which the path 0, 1, 3, 5 has to be taken back in part.
FlowProblem Trap();

// Every network of 2 or 3 vertices with up to 3 small edges of any kind.
Cases<FlowProblem> TinyNetworks();
// Up to kFewVertices vertices, with edges of every kind.
Cases<FlowProblem> RandomNetworks(int count, std::int64_t max_capacity);

// Every tiny network with every list of flows from -1 to 2, feasible or not.
Cases<Loading> TinyLoadings();
// The tiny feasible flows, then sums of random paths and cycles, then maximum
// flows. Some have values of nearly 62 bits.
Cases<FeasibleFlow> FeasibleFlows();

// One long way from the source to the sink, either open or full at its far end.
// With `backward`, some links can only be passed against an edge's direction.
// Last comes a star, for searches that are slow at a vertex of high degree.
std::vector<Family<FeasibleFlow>> Chains(bool backward);

// The vertices of a path from the source to the sink over edges with room, and
// with `backward` also against edges with flow. Empty if there is none. It
// sweeps over all edges until nothing changes, which takes O(nm).
std::vector<int> PathBySweeps(const Loading& in, bool backward);

// Fails unless `flow` is a feasible flow of the network, and returns the two.
Loading ExpectFeasible(const FlowProblem& in, const Amounts& flow);

template <typename In>
Bound<In> LinearInNetwork(std::uint64_t steps_per_unit) {
  return {"O(n + m)",
          [](const In& in) { return in.vertex_count + in.edges.size(); },
          steps_per_unit};
}

// The same network with its vertices numbered at random.
template <typename In>
In Renumbered(In in, Rng& rng) {
  std::vector<int> name(in.vertex_count);
  std::iota(name.begin(), name.end(), 0);
  rng.Shuffle(name);
  for (auto& edge : in.edges) {
    edge.from = name[edge.from];
    edge.to = name[edge.to];
  }
  in.source = name[in.source];
  in.sink = name[in.sink];
  return in;
}

// Renumbered, and with its edges in a random order.
template <typename In>
In Scrambled(In in, Rng& rng) {
  rng.Shuffle(in.edges);
  return Renumbered(std::move(in), rng);
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_FLOWS_NETWORK_CASES_H_
