// Minimum cuts, read off maximum flows.
//
// network.h defines networks, flows and cuts, and states the limits on n and m.
//
// The examples use the edges 0->1, 0->2, 1->2, 1->3, 2->3, 3->0 with the
// capacities 4, 3, 1, 2, 5, 6.

#ifndef EXERCISES_FLOWS_MIN_CUT_MIN_CUT_H_
#define EXERCISES_FLOWS_MIN_CUT_MIN_CUT_H_

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "exercises/flows/network.h"

namespace lemma {

// A (source, sink)-cut whose capacity equals the value of the flow, or nothing
// if there is none. Such a cut is minimum, and proves the flow maximum. Where
// there are several, any will do.
//
// Constraints: the flow is feasible, but need not be maximum; source != sink.
// Complexity: O(n + m); the grader allows 1,500 steps for each vertex and edge.
// Example: from 0 to 3, the flow {3, 3, 1, 2, 4, 0} gives the set of 0 and 1,
//   which is {true, true, false, false}. The zero flow gives nothing.
std::optional<std::vector<bool>> TightCut(const Network& network, int source,
                                          int sink,
                                          std::span<const std::int64_t> flow);

// Solves flow problems on one network for you.
class FlowOracle {
 public:
  virtual ~FlowOracle() = default;
  // A maximum flow between two different vertices.
  virtual std::vector<std::int64_t> MaxFlow(int source, int sink) = 0;
};

// A set of the least capacity among all sets that hold some vertices but not
// all. Only edges that leave the set count. Where there are several, any will
// do.
//
// Constraints: the oracle belongs to this network.
// Complexity: at most 2(n - 1) calls of the oracle, and O(n(n + m)) beside
//   them; the grader allows 3,000 n(n + m) steps.
// Example: the set of 1 alone, {false, true, false, false}, of capacity 3.
std::vector<bool> GlobalMinCut(const Network& network, FlowOracle& oracle);

}  // namespace lemma

#endif  // EXERCISES_FLOWS_MIN_CUT_MIN_CUT_H_
