// Recursion over suffixes with a memo, edits from left to right, and the
// textbook's own table for the common subsequence.

#include <algorithm>
#include <vector>

#include "edit_distance.h"
using namespace std;

namespace {

struct Solver {
  string_view s, t;
  int n, m;
  vector<int> memo;

  Solver(string_view s, string_view t)
      : s(s), t(t), n(s.size()), m(t.size()), memo((n + 1) * (m + 1), -1) {}

  int Rest(int x, int y) {
    if (x == n || y == m) return n - x + m - y;
    int& known = memo[x * (m + 1) + y];
    if (known >= 0) return known;
    if (s[x] == t[y]) return known = Rest(x + 1, y + 1);
    return known =
               1 + min({Rest(x + 1, y + 1), Rest(x, y + 1), Rest(x + 1, y)});
  }
};

}  // namespace

size_t lemma::EditDistance(string_view a, string_view b) {
  return Solver(a, b).Rest(0, 0);
}

vector<lemma::Edit> lemma::EditScript(string_view a, string_view b) {
  Solver solver(a, b);
  vector<Edit> edits;
  size_t x = 0, y = 0;
  while (int left = solver.Rest(x, y)) {
    const bool both = x < a.size() && y < b.size();
    if (both && a[x] == b[y]) {
      x++, y++;
    } else if (both && solver.Rest(x + 1, y + 1) < left) {
      edits.push_back({Edit::kSubstitute, y, b[y]});
      x++, y++;
    } else if (y < b.size() && solver.Rest(x, y + 1) < left) {
      edits.push_back({Edit::kInsert, y, b[y]});
      y++;
    } else {
      edits.push_back({Edit::kDelete, y, a[x++]});
    }
  }
  return edits;
}

vector<lemma::Match> lemma::LongestCommonSubsequence(string_view a,
                                                     string_view b) {
  const int n = a.size(), m = b.size();
  vector best(n + 1, vector(m + 1, 0));
  for (int x = n - 1; x >= 0; x--)
    for (int y = m - 1; y >= 0; y--)
      best[x][y] = a[x] == b[y] ? 1 + best[x + 1][y + 1]
                                : max(best[x + 1][y], best[x][y + 1]);
  vector<Match> result;
  size_t x = 0, y = 0;
  while (best[x][y] != 0) {
    if (best[x][y + 1] == best[x][y])
      y++;
    else if (best[x + 1][y] == best[x][y])
      x++;
    else
      result.push_back({x++, y++});
  }
  return result;
}
