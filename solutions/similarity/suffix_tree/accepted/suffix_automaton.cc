// Takes the tree from a suffix automaton.
// Written from the handout alone.

#include <algorithm>
#include <functional>
#include <map>

#include "exercises/similarity/suffix_tree/suffix_tree.h"

using namespace std;

namespace lemma {

// Suffix automaton of the reversed text: its link tree is the suffix tree.

SuffixTree BuildSuffixTree(string_view text) {
  int n = text.size();
  struct S {
    int len, link, pos;
    map<int, int> next;
  };
  vector<S> s{{0, -1, 0, {}}};
  int last = 0;
  for (int i = n; i >= 0; --i) {
    int c = i == n ? 256 : static_cast<unsigned char>(text[i]);
    int cur = s.size();
    s.push_back({s[last].len + 1, 0, i, {}});
    int p = last;
    for (; p >= 0 && !s[p].next.count(c); p = s[p].link) s[p].next[c] = cur;
    if (p >= 0) {
      int q = s[p].next[c];
      if (s[q].len == s[p].len + 1)
        s[cur].link = q;
      else {
        S copy = s[q];
        copy.len = s[p].len + 1;
        int k = s.size();
        s.push_back(copy);
        for (; p >= 0 && s[p].next[c] == q; p = s[p].link) s[p].next[c] = k;
        s[q].link = s[cur].link = k;
      }
    }
    last = cur;
  }
  SuffixTree t(s.size());
  for (size_t v = 0; v < s.size(); ++v) {
    if (v) {
      t[v].begin = s[v].pos + s[s[v].link].len;
      t[v].end = s[v].pos + s[v].len;
      t[s[v].link].children.push_back(v);
    }
    for (auto [c, u] : s[v].next)
      if (s[u].len == s[v].len + 1) t[u].link = v;
  }
  return t;
}

namespace {
size_t Child(string_view text, const SuffixTree& t, size_t v, char c) {
  for (size_t u : t[v].children)
    if (t[u].begin < text.size() && text[t[u].begin] == c) return u;
  return 0;
}
}  // namespace

vector<size_t> FindInTree(string_view text, const SuffixTree& t,
                          string_view p) {
  size_t v = 0, d = 0;
  while (d < p.size()) {
    v = Child(text, t, v, p[d]);
    if (!v) return {};
    size_t len = t[v].end - t[v].begin, k = min(len, p.size() - d);
    if (text.substr(t[v].begin, k) != p.substr(d, k)) return {};
    d += len;
  }
  vector<size_t> r;
  function<void(size_t, size_t)> go = [&](size_t u, size_t e) {
    if (t[u].children.empty()) r.push_back(text.size() + 1 - e);
    for (size_t c : t[u].children) go(c, e + t[c].end - t[c].begin);
  };
  go(v, d);
  return r;
}

string LongestCommonSubstring(string_view text, const SuffixTree& t,
                              string_view o) {
  size_t v = 0, d = 0, l = 0, best = 0, at = 0;
  for (size_t i = 0; i < o.size(); ++i) {
    while (i + d < o.size()) {
      size_t u = Child(text, t, v, o[i + d]);
      if (!u) break;
      size_t len = t[u].end - t[u].begin;
      while (l - d < len && i + l < o.size() &&
             t[u].begin + l - d < text.size() &&
             text[t[u].begin + l - d] == o[i + l])
        ++l;
      if (l - d < len) break;
      v = u;
      d += len;
    }
    if (l >= best) best = l, at = i;
    if (l) --l;
    if (v) v = t[v].link, --d;
  }
  return string(o.substr(at, best));
}

}  // namespace lemma
