#include "exercises/similarity/edit_distance/edit_distance.h"

#include <algorithm>

namespace lemma {
namespace {

using Table = std::vector<std::vector<std::size_t>>;

// d[i][j] is the least cost of turning a[0..i) into b[0..j), where an insertion
// or a deletion costs 1.
Table Distances(std::string_view a, std::string_view b,
                std::size_t substitution) {
  Table d(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t j = 1; j <= b.size(); ++j) d[0][j] = j;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    // Invariant: the rows before row i are complete.
    d[i][0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t gap = std::min(d[i - 1][j], d[i][j - 1]) + 1;
      const std::size_t change = a[i - 1] == b[j - 1] ? 0 : substitution;
      d[i][j] = std::min(gap, d[i - 1][j - 1] + change);
    }
  }
  return d;
}

}  // namespace

std::size_t EditDistance(std::string_view a, std::string_view b) {
  return Distances(a, b, 1).back().back();
}

std::vector<Edit> EditScript(std::string_view a, std::string_view b) {
  const Table d = Distances(a, b, 1);
  std::vector<Edit> script;
  for (std::size_t i = a.size(), j = b.size(); i > 0 || j > 0;) {
    // Invariant: the script so far turns a into a[0..i) b[j..m).
    if (i > 0 && d[i][j] == d[i - 1][j] + 1) {
      script.push_back({Edit::kDelete, --i});
    } else if (j > 0 && d[i][j] == d[i][j - 1] + 1) {
      script.push_back({Edit::kInsert, i, b[--j]});
    } else if (a[--i] != b[--j]) {
      script.push_back({Edit::kSubstitute, i, b[j]});
    }
  }
  return script;
}

std::vector<Match> LongestCommonSubsequence(std::string_view a,
                                            std::string_view b) {
  // At the price of a deletion and an insertion, a substitution is never
  // needed.
  const Table d = Distances(a, b, 2);
  std::vector<Match> matches;
  for (std::size_t i = a.size(), j = b.size(); i > 0 && j > 0;) {
    if (a[i - 1] == b[j - 1]) {
      matches.push_back({--i, --j});
    } else if (d[i - 1][j] < d[i][j]) {
      --i;
    } else {
      --j;
    }
  }
  std::reverse(matches.begin(), matches.end());
  return matches;
}

}  // namespace lemma
