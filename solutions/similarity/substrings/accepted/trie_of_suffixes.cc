// Counts the nodes of the trie of all suffixes, counts subsequences by their
// first letter, and matches from the right.

#include <map>
#include <vector>

#include "substrings.h"

namespace lemma {

std::uint64_t CountSubstrings(std::string_view word) {
  std::vector<std::map<char, int>> trie(1);
  for (; !word.empty(); word.remove_prefix(1)) {
    int at = 0;
    for (char c : word) {
      const auto [edge, added] = trie[at].try_emplace(c, trie.size());
      at = edge->second;
      if (added) trie.emplace_back();
    }
  }
  return trie.size();
}

std::uint64_t CountSubsequences(std::string_view word, std::uint64_t modulus) {
  std::uint64_t starting_with[256] = {};
  const auto all = [&] {
    unsigned __int128 sum = 1;
    for (std::uint64_t part : starting_with) sum += part;
    return static_cast<std::uint64_t>(sum % modulus);
  };
  for (auto it = word.rbegin(); it != word.rend(); ++it)
    starting_with[*it & 0xff] = all();
  return all();
}

bool IsSubsequence(std::string_view a, std::string_view b) {
  while (!a.empty()) {
    const std::size_t place = b.rfind(a.back());
    if (place == b.npos) return false;
    b = b.substr(0, place);
    a.remove_suffix(1);
  }
  return true;
}

}  // namespace lemma
