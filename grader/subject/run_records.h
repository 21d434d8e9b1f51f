// What `./lemma run` and an exercise's Run... probe say to each other. Long
// data comes in parts, between which a probe may keep its state in a static.

#ifndef GRADER_SUBJECT_RUN_RECORDS_H_
#define GRADER_SUBJECT_RUN_RECORDS_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "grader/subject/probe.h"

namespace lemma::run {

inline constexpr std::uint64_t kPrime = (std::uint64_t{1} << 61) - 1;

struct TextPart {
  std::string text;
  std::vector<std::string> patterns;
};
LEMMA_RECORD(TextPart, text, patterns);

// For each pattern, its shifts in the part. From a streaming matcher, the
// lengths of the part's prefixes at whose ends it occurs.
using Offsets = std::vector<std::vector<std::size_t>>;

struct KeyPart {
  std::size_t k;
  double eps;
  double delta;
  std::vector<std::uint64_t> keys;
  std::vector<std::uint64_t> asked;  // of a sketch that lists no keys itself
};
LEMMA_RECORD(KeyPart, k, eps, delta, keys, asked);

// Keys with their estimates, for the whole stream so far.
using Tally = std::vector<std::pair<std::uint64_t, std::uint64_t>>;

struct Arc {
  int from;
  int to;
  std::int64_t capacity;
};
LEMMA_RECORD(Arc, from, to, capacity);

struct Graph {
  int vertex_count;
  std::vector<Arc> arcs;
  int source;
  int sink;
  std::vector<std::int64_t> flow;  // empty until one has been found

  template <typename Network>
  Network As() const {
    Network network = {vertex_count};
    for (const Arc& arc : arcs)
      network.edges.push_back({arc.from, arc.to, arc.capacity});
    return network;
  }
};
LEMMA_RECORD(Graph, vertex_count, arcs, source, sink, flow);

// Whether this worker has been told of all the parts before the given one, and
// so has not been replaced in the middle of the stream.
LEMMA_PROBE(RunContinues, std::uint64_t, bool) {
  static std::uint64_t parts = 0;
  return parts++ == in;
}

}  // namespace lemma::run

#endif  // GRADER_SUBJECT_RUN_RECORDS_H_
