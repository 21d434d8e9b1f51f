// Fills the triangle from the product formula, without Pascal's rule.
// Written from the handout alone.

#include <algorithm>

#include "exercises/counting/binomials/binomials.h"

using namespace std;

namespace lemma {

using u64 = uint64_t;
using u128 = unsigned __int128;

Count Binomial(u64 n, u64 k) {
  if (k > n) return 0;
  k = min(k, n - k);
  u128 r = 1;
  for (u64 i = 0; i < k; i++) {
    r = r * (n - i) / (i + 1);
    if (r >> 64) return nullopt;
  }
  return static_cast<u64>(r);
}

vector<vector<Count>> PascalTriangle(size_t rows) {
  vector<vector<Count>> t(rows);
  for (size_t n = 0; n < rows; n++)
    for (size_t k = 0; k <= n; k++) t[n].push_back(Binomial(n, k));
  return t;
}

static Count Pow(u64 b, size_t e) {
  Count r = 1;
  while (e--) r = CheckedMultiply(r, b);
  return r;
}

vector<Count> Expand(u64 x, u64 y, size_t n) {
  vector<Count> r;
  for (size_t k = 0; k <= n; k++)
    r.push_back(CheckedMultiply(Binomial(n, k),
                                CheckedMultiply(Pow(x, n - k), Pow(y, k))));
  return r;
}

}  // namespace lemma
