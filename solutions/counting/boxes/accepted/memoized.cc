// Partitions by memoized recursion, and compositions by prefix sums.
// Written from the handout alone.

#include <algorithm>
#include <functional>
#include <numeric>

#include "exercises/counting/boxes/boxes.h"

using namespace std;

namespace lemma {

Count UnlikeIntoUnlike(size_t n, size_t k) {
  Count r = 1;
  while (n--) r = CheckedMultiply(r, k);
  return r;
}

Count LikeIntoUnlike(size_t n, size_t k) {
  vector<Count> w(n + 1, 0);
  w[0] = 1;
  while (k--)
    for (size_t i = 1; i <= n; i++) w[i] = CheckedAdd(w[i], w[i - 1]);
  return w[n];
}

static vector<Count> Row(size_t n, size_t k) {
  vector<vector<Count>> s(n + 1, vector<Count>(k + 1, 0));
  s[0][0] = 1;
  for (size_t i = 1; i <= n; i++)
    for (size_t j = 1; j <= k; j++)
      s[i][j] = CheckedAdd(s[i - 1][j - 1], CheckedMultiply(j, s[i - 1][j]));
  return s[n];
}

Count Stirling(size_t n, size_t k) { return Row(n, k)[k]; }

Count UnlikeIntoLike(size_t n, size_t k) {
  auto r = Row(n, k);
  return accumulate(r.begin(), r.end(), Count(0), CheckedAdd);
}

Count LikeIntoLike(size_t n, size_t k) {
  vector<vector<optional<Count>>> memo(n + 1, vector<optional<Count>>(k + 1));
  function<Count(size_t, size_t)> f = [&](size_t a, size_t b) -> Count {
    if (!a) return 1;
    if (!b) return 0;
    auto& m = memo[a][b];
    if (!m.has_value())
      m.emplace(CheckedAdd(f(a, b - 1), a >= b ? f(a - b, b) : Count(0)));
    return *m;
  };
  return f(n, k);
}

Count Partitions(size_t n, size_t k) {
  if (k > n) return 0;
  return LikeIntoLike(n - k, k);
}

}  // namespace lemma
