// The whole automaton, with 256 transitions for each node. Patterns that end at
// a node are a linked list whose tail is that of its failure link, and the
// matches come out last first.

#include <algorithm>
#include <array>

#include "aho_corasick.h"

namespace lemma {
namespace {

struct Automaton {
  explicit Automaton(std::span<const std::string_view> patterns)
      : next_pattern(patterns.size(), -1) {
    AddNode(0);
    for (std::size_t p = 0; p < patterns.size(); ++p) {
      int v = 0;
      for (const unsigned char c : patterns[p]) {
        if (go[v][c] == 0) {
          go[v][c] = static_cast<int>(go.size());
          AddNode(depth[v] + 1);
        }
        v = go[v][c];
      }
      next_pattern[p] = first_pattern[v];
      first_pattern[v] = static_cast<int>(p);
    }
    fail.resize(go.size());
    std::vector<int> order = {0};
    for (std::size_t i = 0; i < order.size(); ++i) {
      const int v = order[i];
      int* tail = &first_pattern[v];
      while (*tail != -1) tail = &next_pattern[*tail];
      *tail = first_pattern[fail[v]];
      for (int c = 0; c < 256; ++c) {
        const int fallback = v == 0 ? 0 : go[fail[v]][c];
        if (go[v][c] == 0) {
          go[v][c] = fallback;
        } else {
          fail[go[v][c]] = fallback;
          order.push_back(go[v][c]);
        }
      }
    }
  }

  void AddNode(int node_depth) {
    go.push_back({});
    depth.push_back(node_depth);
    first_pattern.push_back(-1);
  }

  std::vector<int> Run(std::string_view word) const {
    std::vector<int> nodes;
    int v = 0;
    for (const unsigned char c : word) nodes.push_back(v = go[v][c]);
    return nodes;
  }

  std::vector<std::array<int, 256>> go;
  std::vector<int> depth, fail, first_pattern, next_pattern;
};

}  // namespace

std::vector<std::vector<std::size_t>> FailureDepths(
    std::span<const std::string_view> patterns) {
  const Automaton a(patterns);
  std::vector<std::vector<std::size_t>> depths;
  for (const std::string_view pattern : patterns) {
    depths.emplace_back();
    for (const int v : a.Run(pattern))
      depths.back().push_back(a.depth[a.fail[v]]);
  }
  return depths;
}

std::vector<std::size_t> AhoCorasickStates(
    std::string_view text, std::span<const std::string_view> patterns) {
  const Automaton a(patterns);
  std::vector<std::size_t> states;
  for (const int v : a.Run(text)) states.push_back(a.depth[v]);
  return states;
}

std::vector<Match> AhoCorasickFindAll(
    std::string_view text, std::span<const std::string_view> patterns) {
  const Automaton a(patterns);
  const std::vector<int> nodes = a.Run(text);
  std::vector<Match> matches;
  for (std::size_t end = text.size(); end > 0; --end) {
    for (int p = a.first_pattern[nodes[end - 1]]; p != -1;
         p = a.next_pattern[p])
      matches.push_back(
          {static_cast<std::size_t>(p), end - patterns[p].size()});
  }
  return matches;
}

}  // namespace lemma
