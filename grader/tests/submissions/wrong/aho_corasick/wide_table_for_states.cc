// kind: worst_case_cost
// fault: only AhoCorasickStates caches its steps, in a growing table of 256 words for each node
#include "exercises/matching/aho_corasick/aho_corasick.h"

#include <array>
#include <map>
#include <queue>

namespace lemma {
namespace {

constexpr std::size_t kRoot = 0;

struct Node {
  std::size_t depth = 0;
  std::map<char, std::size_t> children;
  std::vector<std::size_t> ending;  // the patterns that end here
  std::size_t fail = kRoot;         // the longest proper suffix that is a node
  std::size_t output = kRoot;       // the longest that is a pattern, if any
};

class Trie {
 public:
  explicit Trie(std::span<const std::string_view> patterns) : nodes_(1) {
    for (std::size_t p = 0; p < patterns.size(); ++p) Insert(patterns[p], p);
    Link();
  }

  std::size_t size() const { return nodes_.size(); }
  const Node& operator[](std::size_t v) const { return nodes_[v]; }

  // The longest suffix of v's word and the letter that is a node.
  std::size_t Step(std::size_t v, char letter) const {
    for (;; v = nodes_[v].fail) {
      const auto child = nodes_[v].children.find(letter);
      if (child != nodes_[v].children.end()) return child->second;
      if (v == kRoot) return kRoot;
    }
  }

 private:
  void Insert(std::string_view pattern, std::size_t p) {
    std::size_t v = kRoot;
    for (const char letter : pattern) {
      const std::size_t depth = nodes_[v].depth + 1;
      v = nodes_[v].children.try_emplace(letter, nodes_.size()).first->second;
      if (v == nodes_.size()) nodes_.push_back({.depth = depth});
    }
    nodes_[v].ending.push_back(p);
  }

  void Link() {
    std::queue<std::size_t> queue;
    for (queue.push(kRoot); !queue.empty(); queue.pop()) {
      // Invariant: all nodes that are no deeper than v have their links.
      const std::size_t v = queue.front();
      for (const auto& [letter, child] : nodes_[v].children) {
        const std::size_t fail =
            v == kRoot ? kRoot : Step(nodes_[v].fail, letter);
        nodes_[child].fail = fail;
        nodes_[child].output =
            nodes_[fail].ending.empty() ? nodes_[fail].output : fail;
        queue.push(child);
      }
    }
  }

  std::vector<Node> nodes_;
};

}  // namespace

std::vector<std::vector<std::size_t>> FailureDepths(
    std::span<const std::string_view> patterns) {
  const Trie trie(patterns);
  std::vector<std::vector<std::size_t>> depths(patterns.size());
  for (std::size_t p = 0; p < patterns.size(); ++p) {
    std::size_t v = kRoot;
    for (const char letter : patterns[p]) {
      v = trie.Step(v, letter);
      depths[p].push_back(trie[trie[v].fail].depth);
    }
  }
  return depths;
}

std::vector<std::size_t> AhoCorasickStates(
    std::string_view text, std::span<const std::string_view> patterns) {
  const Trie trie(patterns);
  std::vector<std::array<std::size_t, 256>> cached;
  while (cached.size() < trie.size()) cached.emplace_back();
  std::vector<std::size_t> states;
  std::size_t v = kRoot;
  for (const char letter : text) {
    std::size_t& next = cached[v][static_cast<unsigned char>(letter)];
    if (next == 0) next = 1 + trie.Step(v, letter);
    v = next - 1;
    states.push_back(trie[v].depth);
  }
  return states;
}

std::vector<Match> AhoCorasickFindAll(
    std::string_view text, std::span<const std::string_view> patterns) {
  const Trie trie(patterns);
  std::vector<Match> matches;
  std::size_t v = kRoot;
  for (std::size_t i = 0; i < text.size(); ++i) {
    // Invariant: v is the longest suffix of text[0..i) that is a node.
    v = trie.Step(v, text[i]);
    for (std::size_t u = v; u != kRoot; u = trie[u].output) {
      for (const std::size_t p : trie[u].ending)
        matches.push_back({p, i + 1 - trie[u].depth});
    }
  }
  return matches;
}

}  // namespace lemma
