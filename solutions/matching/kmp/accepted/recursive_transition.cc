// The transition is a recursive function.
// Written from the handout alone.

#include <algorithm>
#include <functional>

#include "exercises/matching/kmp/kmp.h"

using namespace std;

namespace lemma {

vector<size_t> KmpStates(string_view t, string_view p, span<const size_t> pi) {
  function<size_t(size_t, char)> go = [&](size_t q, char c) -> size_t {
    if (q < p.size() && p.at(q) == c) return q + 1;
    return q ? go(pi[q - 1], c) : 0;
  };
  vector<size_t> r;
  size_t q = 0;
  for (char c : t) r.push_back(q = go(q, c));
  return r;
}

vector<size_t> KmpFindAll(string_view t, string_view p, span<const size_t> pi) {
  auto s = KmpStates(t, p, pi);
  vector<size_t> r;
  for (size_t i = 0; i < s.size(); ++i)
    if (s[i] == p.size()) r.push_back(i + 1 - p.size());
  return r;
}

}  // namespace lemma
