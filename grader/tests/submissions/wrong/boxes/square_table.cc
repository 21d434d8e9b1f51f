// kind: worst_case_cost
// fault: fills all n columns of the Stirling table, however small k is
#include "exercises/counting/boxes/boxes.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace lemma {
namespace {

// Entry [i][j] counts the ways for i objects and j boxes.
using Table = std::vector<std::vector<Count>>;

// One way for no objects in no boxes, and as yet none for anything else.
Table NewTable(std::size_t n, std::size_t k) {
  Table table(n + 1, std::vector<Count>(k + 1, 0));
  table[0][0] = 1;
  return table;
}

// S(n, 0), ..., S(n, k).
std::vector<Count> StirlingRow(std::size_t n, std::size_t k) {
  Table s = NewTable(n, std::max(n, k));
  for (std::size_t i = 1; i <= n; ++i) {
    // The last object is alone, or joins one of the j boxes of the others.
    for (std::size_t j = 1; j <= i; ++j)
      s[i][j] = CheckedAdd(s[i - 1][j - 1], CheckedMultiply(j, s[i - 1][j]));
  }
  s[n].resize(k + 1);
  return s[n];
}

// p(n, 0), ..., p(n, k).
std::vector<Count> PartitionRow(std::size_t n, std::size_t k) {
  Table p = NewTable(n, k);
  for (std::size_t i = 1; i <= n; ++i) {
    // Some part is 1, or every part can give 1 away.
    for (std::size_t j = 1; j <= std::min(i, k); ++j)
      p[i][j] = CheckedAdd(p[i - 1][j - 1], p[i - j][j]);
  }
  return p[n];
}

Count Sum(const std::vector<Count>& row) {
  return std::accumulate(row.begin(), row.end(), Count(0), CheckedAdd);
}

}  // namespace

Count UnlikeIntoUnlike(std::size_t n, std::size_t k) {
  Count ways = 1;
  for (std::size_t i = 0; i < n; ++i) ways = CheckedMultiply(ways, k);
  return ways;
}

Count LikeIntoUnlike(std::size_t n, std::size_t k) {
  Table m = NewTable(n, k);
  for (std::size_t i = 0; i <= n; ++i) {
    // The last box is empty, or can give an object away.
    for (std::size_t j = 1; j <= k; ++j)
      m[i][j] = CheckedAdd(m[i][j - 1], i > 0 ? m[i - 1][j] : 0);
  }
  return m[n][k];
}

Count Stirling(std::size_t n, std::size_t k) { return StirlingRow(n, k)[k]; }

Count UnlikeIntoLike(std::size_t n, std::size_t k) {
  return Sum(StirlingRow(n, k));
}

Count Partitions(std::size_t n, std::size_t k) { return PartitionRow(n, k)[k]; }

Count LikeIntoLike(std::size_t n, std::size_t k) {
  return Sum(PartitionRow(n, k));
}

}  // namespace lemma
