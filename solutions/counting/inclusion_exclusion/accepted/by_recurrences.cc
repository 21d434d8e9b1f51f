// Goes through the choices of sets size by size, and counts derangements and
// surjections by recurrences that never subtract.

#include <bit>
#include <vector>

#include "inclusion_exclusion.h"
using namespace std;

namespace lemma {

Count UnionSize(int n, Intersections& sets) {
  unsigned __int128 sums[2] = {};
  for (unsigned chosen = (1U << n) - 1; chosen > 0; --chosen)
    sums[popcount(chosen) % 2] += sets.Size(chosen);
  if ((sums[1] - sums[0]) >> 64) return nullopt;
  return sums[1] - sums[0];
}

int64_t TruncatedSum(int n, int depth, Intersections& sets) {
  int64_t sum = 0;
  vector<uint64_t> level = {0};
  for (int size = 1; size <= depth && size <= n; ++size) {
    vector<uint64_t> next;
    for (uint64_t chosen : level) {
      for (int i = static_cast<int>(bit_width(chosen)); i < n; ++i)
        next.push_back(chosen + (1ULL << i));
    }
    for (uint64_t chosen : next)
      sum += (size % 2 ? 1 : -1) * static_cast<int64_t>(sets.Size(chosen));
    level = next;
  }
  return sum;
}

Count Derangements(uint64_t n) {
  if (n > 30) return nullopt;
  vector<Count> d = {1, 0};
  for (uint64_t i = 2; i <= n; ++i)
    d.push_back(CheckedMultiply(i - 1, CheckedAdd(d[i - 1], d[i - 2])));
  return d[n];
}

Count Surjections(uint64_t n, uint64_t k) {
  if (n < k || (k == 0 && n > 0)) return 0;
  if (k == 1) return 1;
  if (n > 70) return nullopt;
  vector<Count> onto(k + 1, 0);
  onto[0] = 1;
  while (n-- > 0) {
    for (uint64_t j = k; j > 0; --j)
      onto[j] = CheckedMultiply(j, CheckedAdd(onto[j], onto[j - 1]));
    onto[0] = 0;
  }
  return onto[k];
}

}  // namespace lemma
