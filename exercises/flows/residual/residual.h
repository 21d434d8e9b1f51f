// One step of the Ford-Fulkerson method, in four parts:
//
//   arcs = ResidualNetwork(network, flow);
//   path = FindAugmentingPath(network.vertex_count, arcs, source, sink);
//   if (!path.empty()) flow = Augment(flow, path, Bottleneck(path));
//
// network.h defines networks and flows, and states the limits on n and m. For
// O(n + m) the grader allows 1,500 steps for each vertex and edge.

#ifndef EXERCISES_FLOWS_RESIDUAL_RESIDUAL_H_
#define EXERCISES_FLOWS_RESIDUAL_RESIDUAL_H_

#include <cstdint>
#include <span>
#include <vector>

#include "exercises/flows/network.h"

namespace lemma {

// A way to change the flow on one edge. A forward arc runs along its edge and
// raises the flow. A backward arc runs against it and lowers the flow.
struct Arc {
  int from;
  int to;
  std::int64_t capacity;  // by how much at most; always positive
  int edge;               // the index of the edge in the network
  bool backward;
};

// The arcs of the residual network, in any order. Each edge, even a loop, gives
// a forward arc for the capacity that it has left and a backward arc for the
// flow that it carries. Arcs of capacity 0 are left out, and none are merged.
//
// Constraints: the flow is feasible for some source and sink.
// Complexity: O(n + m).
// Example: the edge 0->1 of capacity 5 with flow 2 gives {0, 1, 3, 0, false}
//   and {1, 0, 2, 0, true}.
std::vector<Arc> ResidualNetwork(const Network& network,
                                 std::span<const std::int64_t> flow);

// Copies of some of the arcs that lead, in order, from the source to the sink
// and visit no vertex twice. Any such path will do. Empty if there is none.
//
// Constraints: the arcs are a residual network, in any order; source != sink.
// Complexity: O(n + m).
// Example: the arcs 1->2, 1->0 and 0->1, from 0 to 2, give 0->1 and 1->2.
std::vector<Arc> FindAugmentingPath(int vertex_count, std::span<const Arc> arcs,
                                    int source, int sink);

// The least capacity of an arc of the path.
//
// Constraints: the path is an augmenting path, so it is not empty.
// Complexity: O(n + m).
// Example: arcs of the capacities 2, 3 and 2 give 2.
std::int64_t Bottleneck(std::span<const Arc> path);

// The flow after `amount` more is sent along the path.
//
// Constraints: the path is an augmenting path of the flow; amount is from 1 to
//   its bottleneck.
// Complexity: O(n + m).
// Example: the flow {0, 3, 7}, a forward arc of edge 0 and a backward arc of
//   edge 1, and the amount 2 give {2, 1, 7}.
std::vector<std::int64_t> Augment(std::span<const std::int64_t> flow,
                                  std::span<const Arc> path,
                                  std::int64_t amount);

}  // namespace lemma

#endif  // EXERCISES_FLOWS_RESIDUAL_RESIDUAL_H_
