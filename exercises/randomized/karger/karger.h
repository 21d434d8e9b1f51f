// Karger's algorithm: a minimum cut by contracting random edges.
//
// Graphs are undirected, with n vertices, numbered from 0, and m edges. All
// randomness comes from `random`. Throughout, p = 2 / (n (n - 1)).

#ifndef EXERCISES_RANDOMIZED_KARGER_KARGER_H_
#define EXERCISES_RANDOMIZED_KARGER_KARGER_H_

#include <cstdint>
#include <vector>

#include "exercises/support/random.h"

namespace lemma {

// Stands for `weight` parallel edges between u and v.
struct WeightedEdge {
  int u;
  int v;
  std::int64_t weight;
};

// Connected, with n >= 2. Loops and parallel edges may occur. Each weight is at
// least 1, and they sum to less than 2^62.
struct Graph {
  int vertex_count;
  std::vector<WeightedEdge> edges;
};

// Entry v says on which side vertex v lies. There are n entries, and neither
// side is empty; which side is `true` does not matter. The cut's weight is that
// of all edges between the sides.
using Cut = std::vector<bool>;

// Starts with each vertex as a group of its own. Until two groups are left, it
// draws one of the edges between different groups, with probability
// proportional to its weight, and merges the groups at its ends. Any method
// will do that gives each cut the probability that this process gives it. So
// each minimum cut comes out with probability at least p.
//
// Constraints: as for Graph.
// Complexity: O(n (n + m)), however large the weights; the grader allows 300
//   steps for each unit of n (n + m).
// Example: the cycle 0 1 2 3 with weights 2, 1, 2, 1 gives the cut
//   {0, 1} | {2, 3} with probability 1/3.
Cut Contract(const Graph& graph, Random& random);

// A cut, which fails to be a minimum one with probability at most (1 - p)^runs.
//
// Constraints: as for Graph; runs >= 1.
// Complexity: `runs` times that of Contract.
// Example: on that cycle, 2 runs fail with probability at most 25/36.
Cut BestCut(const Graph& graph, std::uint64_t runs, Random& random);

// Enough runs for BestCut to fail at most once in `odds` calls: any number r
// with (1 - p)^r <= 1 / odds, up to n^2 ceil(log2(odds)).
//
// Constraints: 2 <= n = vertex_count <= 1000000; odds >= 2.
// Complexity: O(log odds).
// Example: n = 4 and odds = 100 give any number from 26 to 112.
std::uint64_t RunsFor(int vertex_count, std::uint64_t odds);

}  // namespace lemma

#endif  // EXERCISES_RANDOMIZED_KARGER_KARGER_H_
