// Asks for nothing below an empty intersection.
// Written from the handout alone.

#include <algorithm>
#include <vector>

#include "exercises/counting/inclusion_exclusion/inclusion_exclusion.h"

using namespace std;

namespace lemma {

using u64 = uint64_t;

static __int128 Go(int n, int from, u64 mask, int left, Intersections& s) {
  __int128 t = 0;
  if (!left) return 0;
  for (int i = n - 1; i >= from; i--) {
    u64 m = mask | 1ULL << i;
    u64 z = s.Size(m);
    if (z) t += static_cast<__int128>(z) - Go(n, i + 1, m, left - 1, s);
  }
  return t;
}

Count UnionSize(int n, Intersections& s) {
  __int128 t = Go(n, 0, 0, n, s);
  if (t >> 64) return nullopt;
  return static_cast<u64>(t);
}

int64_t TruncatedSum(int n, int d, Intersections& s) {
  return Go(n, 0, 0, d, s);
}

Count Derangements(u64 n) {
  __int128 d = 1;
  for (u64 i = 1; i <= n; i++) {
    d = d * i + (i & 1 ? -1 : 1);
    if (d >> 64) return nullopt;
  }
  return static_cast<u64>(d);
}

Count Surjections(u64 n, u64 k) {
  if (k > n) return 0;
  if (k == 0) return n == 0 ? 1 : 0;
  if (k == 1) return 1;
  if (n > 64) return nullopt;
  vector<Count> s(k + 1, 0);
  s[0] = 1;
  for (u64 i = 0; i < n; i++) {
    for (u64 j = k; j; j--)
      s[j] = CheckedMultiply(j, CheckedAdd(s[j], s[j - 1]));
    s[0] = 0;
  }
  return s[k];
}

}  // namespace lemma
