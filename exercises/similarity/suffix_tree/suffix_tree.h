// The suffix tree: an index of a text, in which a search costs the length of
// the pattern and not that of the text.
//
// Strings are arbitrary bytes, and a view does not end in a NUL. n is the
// length of the text. Position n holds the end mark, a symbol that is no byte
// and is stored nowhere. The grader counts steps on texts with at most 32
// different letters, so you may look through a node's children one by one.
// Each function has 256 MiB of heap: too little for a growing array of nodes
// with 257 children each.

#ifndef EXERCISES_SIMILARITY_SUFFIX_TREE_SUFFIX_TREE_H_
#define EXERCISES_SIMILARITY_SUFFIX_TREE_SUFFIX_TREE_H_

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace lemma {

struct SuffixNode {
  // The edge from the parent spells the positions [begin, end), where
  // begin < end <= n + 1. Ignored for the root.
  std::size_t begin = 0;
  std::size_t end = 0;
  // The node whose path spells this one's without the first letter. Ignored for
  // the root and for leaves.
  std::size_t link = 0;
  // In any order. Their edges start with different symbols.
  std::vector<std::size_t> children;
};

// Node 0 is the root, and the others follow in any order. The paths from the
// root to the n + 1 leaves spell the suffixes of the text, the empty one too,
// each followed by the end mark. Every other node but the root has at least two
// children.
using SuffixTree = std::vector<SuffixNode>;

// The suffix tree of the text, with its suffix links.
//
// Constraints: 0 <= n <= 70,000.
// Complexity: O(n); the grader allows 4000 steps for each letter.
// Example: "aa" may give
//   {{0, 0, 0, {2, 4}}, {1, 3}, {0, 1, 0, {1, 3}}, {2, 3}, {2, 3}}.
SuffixTree BuildSuffixTree(std::string_view text);

// Every shift at which the pattern occurs in the text, once, in any order.
//
// Constraints: `tree` is the text's suffix tree; the pattern has m >= 1
//   letters.
// Complexity: O(m + k) for k occurrences, whatever n is; the grader allows
//   10,000 + 1000 (m + k) steps.
// Example: "ana" in "banana" gives {1, 3} or {3, 1}.
std::vector<std::size_t> FindInTree(std::string_view text,
                                    const SuffixTree& tree,
                                    std::string_view pattern);

// Any longest word that is a substring of both the text and `other`.
//
// Constraints: `tree` is the text's suffix tree; `other` has m >= 0 letters.
// Complexity: O(n + m); the grader allows 2000 (n + m) steps.
// Example: "banana" and "nanan" give "nana" or "anan".
std::string LongestCommonSubstring(std::string_view text,
                                   const SuffixTree& tree,
                                   std::string_view other);

}  // namespace lemma

#endif  // EXERCISES_SIMILARITY_SUFFIX_TREE_SUFFIX_TREE_H_
