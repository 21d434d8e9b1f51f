#ifndef GRADER_PROPERTIES_COUNTING_BOXES_PROBES_H_
#define GRADER_PROPERTIES_COUNTING_BOXES_PROBES_H_

#include <vector>

#include "exercises/counting/boxes/boxes.h"
#include "grader/subject/probe.h"

namespace lemma {

struct Boxing {
  std::size_t n;
  std::size_t k;
  bool Valid() const { return n <= 500 && k <= 500; }
  std::uint64_t cells() const { return (n + 1) * (k + 1); }
  // Enough for a right answer that is k times too slow.
  std::uint64_t StepBudget() const { return 4'000'000 + 5000 * cells(); }
};
LEMMA_RECORD(Boxing, n, k);

LEMMA_PROBE(Functions, Boxing, Count) { return UnlikeIntoUnlike(in.n, in.k); }
LEMMA_PROBE(Compositions, Boxing, Count) { return LikeIntoUnlike(in.n, in.k); }
LEMMA_PROBE(Blocks, Boxing, Count) { return Stirling(in.n, in.k); }
LEMMA_PROBE(BlocksAtMost, Boxing, Count) { return UnlikeIntoLike(in.n, in.k); }
LEMMA_PROBE(Summands, Boxing, Count) { return Partitions(in.n, in.k); }
LEMMA_PROBE(SummandsAtMost, Boxing, Count) { return LikeIntoLike(in.n, in.k); }

// For 1 <= k <= n: each number, and then the two from which its recurrence
// builds it.
LEMMA_PROBE(Recurrences, Boxing, std::vector<Count>) {
  const auto [n, k] = in;
  if (k == 0 || k > n) return {};
  return {Stirling(n, k),   Stirling(n - 1, k - 1),   Stirling(n - 1, k),
          Partitions(n, k), Partitions(n - 1, k - 1), Partitions(n - k, k)};
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_COUNTING_BOXES_PROBES_H_
