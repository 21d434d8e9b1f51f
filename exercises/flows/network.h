// The networks of all the flow exercises.
//
// A network has n vertices, numbered from 0, and m directed edges. Edges may be
// parallel, antiparallel or loops, may enter the source or leave the sink, and
// may have capacity 0. Throughout, 2 <= n <= 100,000 and m <= 100,000; no
// capacity is negative, and all together they are less than 2^62.
//
// A flow is a list of m numbers, entry i for edges[i]. It is feasible if each
// lies between 0 and its edge's capacity, and as much enters as leaves at every
// vertex but the source and the sink. Its value is what leaves the source less
// what enters it.
//
// A set S of vertices is a list of n flags, true for its members. It is an
// (s, t)-cut if it holds s and not t. Its capacity is that of the edges that
// lead from S to the other vertices.

#ifndef EXERCISES_FLOWS_NETWORK_H_
#define EXERCISES_FLOWS_NETWORK_H_

#include <cstdint>
#include <vector>

namespace lemma {

struct Edge {
  int from;
  int to;
  std::int64_t capacity;
};

struct Network {
  int vertex_count;
  std::vector<Edge> edges;
};

}  // namespace lemma

#endif  // EXERCISES_FLOWS_NETWORK_H_
