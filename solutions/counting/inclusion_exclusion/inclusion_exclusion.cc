#include "exercises/counting/inclusion_exclusion/inclusion_exclusion.h"

#include <limits>

namespace lemma {
namespace {

using Wide = __int128;

Count Narrowed(Wide number) {
  if (number > std::numeric_limits<std::uint64_t>::max()) return std::nullopt;
  return static_cast<std::uint64_t>(number);
}

// The alternating sum over all ways to add 1 to `depth` of the sets first, ...,
// n - 1 to those that are chosen.
Wide AlternatingSum(Intersections& sets, std::uint64_t chosen, int first, int n,
                    int depth) {
  Wide sum = 0;
  for (int i = first; i < n && depth > 0; ++i) {
    const std::uint64_t with_i = chosen | std::uint64_t{1} << i;
    sum += sets.Size(with_i);
    sum -= AlternatingSum(sets, with_i, i + 1, n, depth - 1);
  }
  return sum;
}

// k! k^(n - k): the maps in which the first k things already reach everything.
Count EarlySurjections(std::uint64_t n, std::uint64_t k) {
  Count maps = 1;
  for (std::uint64_t i = 0; i < n && maps; ++i)
    maps = CheckedMultiply(maps, i < k ? k - i : k);
  return maps;
}

}  // namespace

Count UnionSize(int n, Intersections& sets) {
  return Narrowed(AlternatingSum(sets, 0, 0, n, n));
}

std::int64_t TruncatedSum(int n, int depth, Intersections& sets) {
  return static_cast<std::int64_t>(AlternatingSum(sets, 0, 0, n, depth));
}

Count Derangements(std::uint64_t n) {
  Count count = 1;
  for (std::uint64_t i = 1; i <= n && count; ++i) {
    // Invariant: count = D(i - 1).
    count = Narrowed(Wide{*count} * i + (i % 2 == 0 ? 1 : -1));
  }
  return count;
}

Count Surjections(std::uint64_t n, std::uint64_t k) {
  if (k > n) return 0;
  if (k <= 1) return k == 1 || n == 0 ? 1 : 0;
  // Past this test, every term fits in 128 bits.
  if (!EarlySurjections(n, k)) return std::nullopt;
  Wide sum = 0;
  Wide choices = 1;
  for (std::uint64_t missed = 0; missed < k; ++missed) {
    // Invariant: choices = C(k, missed).
    Wide term = choices;
    for (std::uint64_t i = 0; i < n; ++i) term *= k - missed;
    sum += missed % 2 == 0 ? term : -term;
    choices = choices * (k - missed) / (missed + 1);
  }
  return Narrowed(sum);
}

}  // namespace lemma
