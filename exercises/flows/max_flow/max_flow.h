// A maximum flow, by augmenting paths that are chosen with care.
//
// network.h defines networks and flows, and states the limits on n and m.

#ifndef EXERCISES_FLOWS_MAX_FLOW_MAX_FLOW_H_
#define EXERCISES_FLOWS_MAX_FLOW_MAX_FLOW_H_

#include <cstdint>
#include <vector>

#include "exercises/flows/network.h"

namespace lemma {

// A feasible flow of the greatest value. Entry i is the flow on edges[i]. Where
// several flows are maximum, any will do.
//
// Constraints: source != sink; the capacities sum to less than 2^62.
// Complexity: polynomial in n, m and the number of bits of a capacity, and
//   O(n + m) space. Shortest paths (Edmonds-Karp, Dinic), capacity scaling and
//   fattest paths all qualify; depth-first search without scaling does not. The
//   grader allows 100 m^2 steps on its hard networks, which have a few hundred
//   edges, and 2,000 steps for each vertex and edge on its large one, which
//   four augmenting paths fill.
// Example: 0->1 of capacity 3 and 1->2 of capacity 2, from 0 to 2, give {2, 2}.
std::vector<std::int64_t> MaxFlow(const Network& network, int source, int sink);

}  // namespace lemma

#endif  // EXERCISES_FLOWS_MAX_FLOW_MAX_FLOW_H_
