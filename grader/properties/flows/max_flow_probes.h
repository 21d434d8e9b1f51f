#ifndef GRADER_PROPERTIES_FLOWS_MAX_FLOW_PROBES_H_
#define GRADER_PROPERTIES_FLOWS_MAX_FLOW_PROBES_H_

#include "exercises/flows/max_flow/max_flow.h"
#include "grader/properties/flows/network_inputs.h"
#include "grader/subject/probe.h"
#include "grader/subject/run_records.h"

namespace lemma {

LEMMA_PROBE(Solve, FlowProblem, Amounts) {
  return MaxFlow(in.network(), in.source, in.sink);
}

LEMMA_PROBE(RunFlow, run::Graph, Amounts) {
  return MaxFlow(in.As<Network>(), in.source, in.sink);
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_FLOWS_MAX_FLOW_PROBES_H_
