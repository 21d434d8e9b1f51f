#include "exercises/similarity/suffix_tree/suffix_tree.h"

#include <algorithm>
#include <utility>

namespace lemma {
namespace {

constexpr std::size_t kRoot = 0;
constexpr std::size_t kNone = -1;
constexpr int kEndMark = 256;

int SymbolAt(std::string_view word, std::size_t i) {
  return i < word.size() ? static_cast<unsigned char>(word[i]) : kEndMark;
}

std::size_t Length(const SuffixNode& node) { return node.end - node.begin; }

// A place in the tree: `offset` symbols down the edge from `node` to `edge`, or
// the node itself. The path to the node has `depth` letters.
struct Cursor {
  std::string_view text;
  const SuffixTree& tree;
  std::size_t node = kRoot;
  std::size_t depth = 0;
  std::size_t edge = kNone;
  std::size_t offset = 0;

  std::size_t Child(int symbol) const {
    for (const std::size_t child : tree[node].children) {
      if (SymbolAt(text, tree[child].begin) == symbol) return child;
    }
    return kNone;
  }

  // Goes to the end of a substring that starts with the node's path. The way is
  // known to exist, so each edge is chosen by one letter and skipped whole.
  void Descend(std::string_view word) {
    while ((offset = word.size() - depth) > 0) {
      edge = Child(SymbolAt(word, depth));
      if (Length(tree[edge]) > offset) return;
      node = edge;
      depth += Length(tree[edge]);
    }
  }

  bool CanRead(int symbol) const {
    return offset == 0 ? Child(symbol) != kNone
                       : SymbolAt(text, tree[edge].begin + offset) == symbol;
  }

  // Prepares to descend to the same word without its first letter.
  void FollowLink() {
    if (node == kRoot) return;
    node = tree[node].link;
    --depth;
  }
};

// Puts a new node at a place inside an edge.
std::size_t Split(SuffixTree& tree, const Cursor& at) {
  const std::size_t middle = tree.size();
  const std::size_t begin = tree[at.edge].begin;
  tree.push_back({begin, begin + at.offset, kRoot, {at.edge}});
  tree[at.edge].begin += at.offset;
  std::vector<std::size_t>& siblings = tree[at.node].children;
  *std::find(siblings.begin(), siblings.end(), at.edge) = middle;
  return middle;
}

}  // namespace

SuffixTree BuildSuffixTree(std::string_view text) {
  const std::size_t n = text.size();
  SuffixTree tree(1);
  Cursor at = {text, tree};
  for (std::size_t i = 0, j = 0; i <= n; ++i) {
    // Invariant: the tree spells every substring of text[0..i), the suffixes
    // before j have leaves, and every inner node has its link.
    std::size_t waiting = kNone;
    for (; j <= i; ++j) {
      at.Descend(text.substr(j, i - j));
      const bool present = at.CanRead(SymbolAt(text, i));
      const std::size_t here =
          present || at.offset == 0 ? at.node : Split(tree, at);
      if (waiting != kNone) tree[waiting].link = here;
      if (present) break;
      tree[here].children.push_back(tree.size());
      tree.push_back({i, n + 1});
      waiting = here;
      at.FollowLink();
    }
  }
  return tree;
}

std::vector<std::size_t> FindInTree(std::string_view text,
                                    const SuffixTree& tree,
                                    std::string_view pattern) {
  Cursor at = {text, tree};
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (!at.CanRead(SymbolAt(pattern, i))) return {};
    at.Descend(pattern.substr(0, i + 1));
  }
  // The nodes still to visit, each with the length of its path.
  std::vector<std::pair<std::size_t, std::size_t>> below = {
      {at.node, at.depth}};
  if (at.offset > 0) below = {{at.edge, at.depth + Length(tree[at.edge])}};
  std::vector<std::size_t> shifts;
  while (!below.empty()) {
    const auto [node, depth] = below.back();
    below.pop_back();
    if (tree[node].children.empty()) shifts.push_back(text.size() + 1 - depth);
    for (const std::size_t child : tree[node].children)
      below.emplace_back(child, depth + Length(tree[child]));
  }
  return shifts;
}

std::string LongestCommonSubstring(std::string_view text,
                                   const SuffixTree& tree,
                                   std::string_view other) {
  Cursor at = {text, tree};
  std::string_view best;
  for (std::size_t i = 0, start = 0; i < other.size(); ++i) {
    // Invariant: other[start..i) is the longest suffix of other[0..i) that
    // occurs in the text.
    for (; start <= i; ++start) {
      at.Descend(other.substr(start, i - start));
      if (at.CanRead(SymbolAt(other, i))) break;
      at.FollowLink();
    }
    if (i + 1 - start > best.size()) best = other.substr(start, i + 1 - start);
  }
  return std::string(best);
}

}  // namespace lemma
