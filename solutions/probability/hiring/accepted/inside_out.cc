// An inside-out shuffle, drawn by rejection.
// Written from the handout alone.

#include <algorithm>
#include <bit>
#include <cmath>

#include "exercises/probability/hiring/hiring.h"

using namespace std;

namespace lemma {

vector<size_t> Hires(span<const int> s) {
  vector<size_t> r;
  for (size_t i = 0; i < s.size(); i++)
    if (r.empty() || s[i] > s[r.back()]) r.push_back(i);
  return r;
}

vector<size_t> RandomizedHires(span<const int> s, Random& random) {
  vector<size_t> o(s.size()), r;
  for (size_t i = 0; i < s.size(); i++) {
    size_t j;
    do j = random.Below(bit_ceil(i + 1));
    while (j > i);
    o[i] = o[j];
    o[j] = i;
  }
  for (size_t i : o)
    if (r.empty() || s[i] > s[r.back()]) r.push_back(i);
  return r;
}

Rational ExpectedHires(int n) {
  return n ? ExpectedHires(n - 1) + Rational(1, n) : Rational(0);
}

Rational ExpectedFixedPoints(span<const int> v) {
  Rational r;
  for (int x : v) r += Rational(count(v.begin(), v.end(), x), v.size());
  return r;
}

Rational ExpectedSharedBirthdays(int p, int d) {
  return Rational(p) * (p - 1) / 2 / d;
}

}  // namespace lemma
