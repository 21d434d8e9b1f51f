#include "exercises/counting/inclusion_exclusion/inclusion_exclusion.h"

#include "exercises/support/not_started.h"

namespace lemma {

Count UnionSize(int n, Intersections& sets) { NotStarted(); }

std::int64_t TruncatedSum(int n, int depth, Intersections& sets) {
  NotStarted();
}

Count Derangements(std::uint64_t n) { NotStarted(); }

Count Surjections(std::uint64_t n, std::uint64_t k) { NotStarted(); }

}  // namespace lemma
