// Builds the tree from the shortest suffix to the longest, as the suffix
// automaton of the reversed text, with a full table in every state. Searches by
// recursion, and uses a second automaton for the common substring.

#include <algorithm>
#include <array>
#include <vector>

#include "suffix_tree.h"

namespace lemma {
namespace {

struct Automaton {
  struct State {
    int length, parent, start, shorter;
    std::array<int, 257> next;
  };
  std::vector<State> states;

  explicit Automaton(std::string_view s) {
    const int n = s.size();
    states.reserve(2 * n + 2);
    states.push_back({0, -1, n, 0, {}});
    int last = 0;
    for (int pos = n; pos >= 0; pos--)
      last = Prepend(last, pos == n ? 256 : s[pos] & 255, pos);
  }

  int Prepend(int p, int c, int pos) {
    const int fresh = states.size();
    states.push_back({states[p].length + 1, 0, pos, p, {}});
    for (; p != -1 && !states[p].next[c]; p = states[p].parent)
      states[p].next[c] = fresh;
    if (p == -1) return fresh;
    const int q = states[p].next[c];
    if (states[q].length == states[p].length + 1) {
      states[fresh].parent = q;
      return fresh;
    }
    const int clone = states.size();
    states.push_back(states[q]);
    states[clone].length = states[p].length + 1;
    states[clone].shorter = p;
    for (; p != -1 && states[p].next[c] == q; p = states[p].parent)
      states[p].next[c] = clone;
    states[q].parent = states[fresh].parent = clone;
    return fresh;
  }
};

void Search(std::string_view text, const SuffixTree& tree, std::size_t v,
            std::string_view rest, std::size_t above,
            std::vector<std::size_t>& out) {
  for (std::size_t u : tree[v].children) {
    const std::size_t size = tree[u].end - tree[u].begin;
    const std::size_t take = std::min(size, rest.size());
    if (text.substr(tree[u].begin, take) != rest.substr(0, take)) continue;
    if (tree[u].end > text.size())
      out.push_back(tree[u].begin - above);
    else
      Search(text, tree, u, rest.substr(take), above + size, out);
  }
}

}  // namespace

SuffixTree BuildSuffixTree(std::string_view text) {
  const Automaton automaton(text);
  SuffixTree result(automaton.states.size());
  for (std::size_t v = 1; v < result.size(); v++) {
    const auto& state = automaton.states[v];
    result[v].begin = state.start + automaton.states[state.parent].length;
    result[v].end = state.start + state.length;
    result[v].link = state.shorter;
    result[state.parent].children.push_back(v);
  }
  return result;
}

std::vector<std::size_t> FindInTree(std::string_view text,
                                    const SuffixTree& tree,
                                    std::string_view pattern) {
  std::vector<std::size_t> found;
  Search(text, tree, 0, pattern, 0, found);
  return found;
}

std::string LongestCommonSubstring(std::string_view text, const SuffixTree&,
                                   std::string_view other) {
  const Automaton automaton(text);
  int v = 0, matched = 0, record = 0, where = 0;
  for (int pos = static_cast<int>(other.size()) - 1; pos >= 0; pos--) {
    const int c = other[pos] & 255;
    while (v && !automaton.states[v].next[c]) {
      v = automaton.states[v].parent;
      matched = automaton.states[v].length;
    }
    v = automaton.states[v].next[c];
    if (v) matched++;
    if (matched > record) record = matched, where = pos;
  }
  return std::string(other.substr(where, record));
}

}  // namespace lemma
