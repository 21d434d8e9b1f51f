// Recursion, and powers by squaring.
// Written from the handout alone.

#include <algorithm>

#include "exercises/counting/arrangements/arrangements.h"

using namespace std;

namespace lemma {

using u64 = uint64_t;
using u128 = unsigned __int128;

Count Permutations(u64 n, u64 r) {
  if (r > n) return 0;
  if (r == 0) return 1;
  if (r > 21) return nullopt;
  return CheckedMultiply(n, Permutations(n - 1, r - 1));
}

Count Words(u64 n, u64 r) {
  if (!r) return 1;
  Count h = Words(n, r / 2);
  h = CheckedMultiply(h, h);
  return r & 1 ? CheckedMultiply(h, n) : h;
}

Count Multisets(u64 n, u64 r, BinomialFunction b) {
  if (!r) return 1;
  if (!n) return 0;
  Count t = CheckedAdd(n - 1, r);
  if (!t) return nullopt;
  return b(*t, n - 1);
}

Count Multinomial(span<const u64> c, BinomialFunction b) {
  u128 s = 0;
  int nz = 0;
  for (u64 x : c) {
    s += x;
    nz += x > 0;
  }
  if (nz < 2) return 1;
  if (s >> 64) return nullopt;
  u64 left = s;
  Count r = 1;
  for (u64 x : c) {
    r = CheckedMultiply(r, b(left, x));
    left -= x;
  }
  return r;
}

Count Solutions(u64 total, span<const u64> lower, BinomialFunction b) {
  for (u64 x : lower) {
    if (x > total) return 0;
    total -= x;
  }
  return Multisets(lower.size(), total, b);
}

string ToStarsAndBars(span<const u64> p) {
  string s;
  for (u64 x : p) s += string(x, '*') + "|";
  s.pop_back();
  return s;
}

vector<u64> FromStarsAndBars(string_view p) {
  vector<u64> r;
  for (;;) {
    size_t i = p.find('|');
    if (i == p.npos) {
      r.push_back(p.size());
      return r;
    }
    r.push_back(i);
    p.remove_prefix(i + 1);
  }
}

}  // namespace lemma
