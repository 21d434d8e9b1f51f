#ifndef GRADER_PROPERTIES_SIMILARITY_SUFFIX_TREE_PROBES_H_
#define GRADER_PROPERTIES_SIMILARITY_SUFFIX_TREE_PROBES_H_

#include <algorithm>

#include "exercises/similarity/suffix_tree/suffix_tree.h"
#include "grader/properties/strings/inputs.h"
#include "grader/subject/probe.h"

namespace lemma {

LEMMA_RECORD(SuffixNode, begin, end, link, children);

struct TwoTexts {
  std::string text;
  std::string other;
  bool Valid() const { return true; }
};
LEMMA_RECORD(TwoTexts, text, other);

// The byte, or -1 for the end mark.
inline int MarkedSymbol(std::string_view text, std::size_t i) {
  return i == text.size() ? -1 : static_cast<unsigned char>(text[i]);
}

// The tree that the queries are given. It spells each suffix from the root,
// which is quadratic.
inline SuffixTree SlowSuffixTree(std::string_view text) {
  SuffixTree tree(1);
  struct Origin {
    std::size_t parent, depth, suffix;
  };
  std::vector<Origin> origins(1);
  std::vector<std::size_t> leaves;
  const auto add = [&](std::size_t parent, std::size_t suffix,
                       std::size_t end) {
    tree[parent].children.push_back(tree.size());
    tree.push_back({suffix + origins[parent].depth, end});
    origins.push_back({parent, end - suffix, suffix});
    return tree.size() - 1;
  };
  for (std::size_t suffix = 0; suffix <= text.size(); ++suffix) {
    std::size_t node = 0;
    for (std::size_t i = suffix;;) {
      const auto& children = tree[node].children;
      const auto edge = std::find_if(
          children.begin(), children.end(), [&](std::size_t child) {
            return MarkedSymbol(text, tree[child].begin) ==
                   MarkedSymbol(text, i);
          });
      if (edge == children.end()) break;
      const std::size_t child = *edge;
      const std::string_view label =
          text.substr(tree[child].begin, tree[child].end - tree[child].begin);
      const std::size_t agreed = std::mismatch(label.begin(), label.end(),
                                               text.begin() + i, text.end())
                                     .first -
                                 label.begin();
      i += agreed;
      if (tree[child].begin + agreed == tree[child].end) {
        node = child;
        continue;
      }
      tree[node].children.erase(edge);
      node = add(node, suffix, i);
      tree[node].children = {child};
      tree[child].begin += agreed;
      origins[child].parent = node;
      break;
    }
    leaves.push_back(add(node, suffix, text.size() + 1));
  }
  for (std::size_t node = 1; node < tree.size(); ++node) {
    if (tree[node].children.empty()) continue;
    std::size_t& link = tree[node].link = leaves[origins[node].suffix + 1];
    while (origins[link].depth >= origins[node].depth)
      link = origins[link].parent;
  }
  return tree;
}

LEMMA_PROBE(Build, Word, SuffixTree) { return BuildSuffixTree(Exact(in.word)); }

LEMMA_PROBE(Find, Search, Positions) {
  return FindInTree(Exact(in.text), SlowSuffixTree(in.text), Exact(in.pattern));
}

LEMMA_PROBE(Common, TwoTexts, std::string) {
  return LongestCommonSubstring(Exact(in.text), SlowSuffixTree(in.text),
                                Exact(in.other));
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_SIMILARITY_SUFFIX_TREE_PROBES_H_
