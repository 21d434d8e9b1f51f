#ifndef GRADER_PROPERTIES_FLOWS_FLOW_BASICS_PROBES_H_
#define GRADER_PROPERTIES_FLOWS_FLOW_BASICS_PROBES_H_

#include <vector>

#include "exercises/flows/flow_basics/flow_basics.h"
#include "grader/properties/flows/network_inputs.h"
#include "grader/subject/probe.h"

namespace lemma {

// All sets of a few vertices, in the order of their bits, or one set of many.
inline std::vector<VertexSet> SetsToTry(int vertex_count) {
  if (vertex_count > kFewVertices)
    return {SetOfBits(vertex_count, 0x9e3779b97f4a7c15)};
  std::vector<VertexSet> sets;
  for (unsigned bits = 0; bits < 1U << vertex_count; ++bits)
    sets.push_back(SetOfBits(vertex_count, bits));
  return sets;
}

LEMMA_PROBE(AllBalances, Loading, Amounts) {
  return Balances(in.network(), in.flow());
}

LEMMA_PROBE(Feasible, Loading, bool) {
  return IsFeasible(in.network(), in.source, in.sink, in.flow());
}

LEMMA_PROBE(Value, FeasibleFlow, std::int64_t) {
  return FlowValue(in.network(), in.source, in.flow());
}

LEMMA_PROBE(Capacities, FeasibleFlow, Amounts) {
  const Network network = in.network();
  Amounts capacities;
  for (const VertexSet& set : SetsToTry(in.vertex_count))
    capacities.push_back(CutCapacity(network, set));
  return capacities;
}

LEMMA_PROBE(NetFlows, FeasibleFlow, Amounts) {
  const Network network = in.network();
  const Amounts flow = in.flow();
  Amounts nets;
  for (const VertexSet& set : SetsToTry(in.vertex_count))
    nets.push_back(NetFlowAcross(network, set, flow));
  return nets;
}

LEMMA_PROBE(Maximal, FeasibleFlow, bool) {
  return IsMaximal(in.network(), in.source, in.sink, in.flow());
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_FLOWS_FLOW_BASICS_PROBES_H_
