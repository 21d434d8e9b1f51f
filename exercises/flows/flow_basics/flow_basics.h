// The quantities of a flow and of a cut.
//
// network.h defines networks, flows and cuts, and states the limits on n and m.
// Here `flow` has m entries, which may be any numbers whose magnitudes sum to
// less than 2^62; `set` has n flags; and source != sink. Each function takes
// O(n + m), for which the grader allows 1,000 steps for each vertex and edge.
//
// The examples use the edges 0->1, 0->2, 1->2, 1->3, 2->3 with the capacities
// 3, 2, 3, 2, 3, the source 0, the sink 3 and the flow {3, 0, 3, 0, 3}.

#ifndef EXERCISES_FLOWS_FLOW_BASICS_FLOW_BASICS_H_
#define EXERCISES_FLOWS_FLOW_BASICS_FLOW_BASICS_H_

#include <cstdint>
#include <span>
#include <vector>

#include "exercises/flows/network.h"

namespace lemma {

// Entry v is the flow on the edges that leave v less that on the edges that
// enter it.
//
// Constraints: the flow need not be feasible.
// Complexity: O(n + m).
// Example: {3, 0, 0, -3}.
std::vector<std::int64_t> Balances(const Network& network,
                                   std::span<const std::int64_t> flow);

// Whether every edge carries from 0 to its capacity, and every vertex but the
// source and the sink has balance 0.
//
// Constraints: none further.
// Complexity: O(n + m).
// Example: true; but false for the flow {3, 0, 2, 0, 3}.
bool IsFeasible(const Network& network, int source, int sink,
                std::span<const std::int64_t> flow);

// What leaves the source less what enters it. This may be negative.
//
// Constraints: the flow is feasible for some sink.
// Complexity: O(n + m).
// Example: 3.
std::int64_t FlowValue(const Network& network, int source,
                       std::span<const std::int64_t> flow);

// The capacity of the edges that lead from the set to the other vertices.
//
// Constraints: the set may be any set, also empty or full.
// Complexity: O(n + m).
// Example: 6 for the set of 0 and 2, which is {true, false, true, false}.
std::int64_t CutCapacity(const Network& network, const std::vector<bool>& set);

// The flow on the edges that leave the set less that on the edges that enter
// it.
//
// Constraints: the set may be any set; the flow is feasible for some source and
//   sink.
// Complexity: O(n + m).
// Example: 3 + 3 - 3 = 3 for the set of 0 and 2.
std::int64_t NetFlowAcross(const Network& network, const std::vector<bool>& set,
                           std::span<const std::int64_t> flow);

// Whether every path along edges from the source to the sink has a full edge,
// one whose flow equals its capacity.
//
// Constraints: the flow is feasible.
// Complexity: O(n + m).
// Example: true, although a flow of value 5 exists.
bool IsMaximal(const Network& network, int source, int sink,
               std::span<const std::int64_t> flow);

}  // namespace lemma

#endif  // EXERCISES_FLOWS_FLOW_BASICS_FLOW_BASICS_H_
