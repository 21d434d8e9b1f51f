#include "exercises/similarity/substrings/substrings.h"

#include <algorithm>
#include <array>
#include <vector>

namespace lemma {

std::uint64_t CountSubstrings(std::string_view word) {
  std::uint64_t count = 1;
  std::vector<std::size_t> common(word.size());
  for (std::size_t i = 1; i <= word.size(); ++i) {
    // Invariant: count is that of word[0..i-1), and for j < i - 1, common[j] is
    // the length of the longest suffix that it shares with word[0..j).
    std::size_t repeated = 0;
    for (std::size_t j = i - 1; j > 0; --j) {
      common[j] = word[j - 1] == word[i - 1] ? common[j - 1] + 1 : 0;
      repeated = std::max(repeated, common[j]);
    }
    count += i - repeated;
  }
  return count;
}

std::uint64_t CountSubsequences(std::string_view word, std::uint64_t modulus) {
  std::uint64_t total = 1 % modulus;
  std::array<std::uint64_t, 256> ending{};
  for (const unsigned char letter : word) {
    // Invariant: the letters so far have `total` subsequences, of which
    // ending[c] end in c.
    const std::uint64_t fresh = total + modulus - ending[letter];
    ending[letter] = total;
    total = (total + fresh) % modulus;
  }
  return total;
}

bool IsSubsequence(std::string_view a, std::string_view b) {
  std::size_t matched = 0;
  for (const char letter : b) {
    // Invariant: a[0..matched) is the longest prefix of a that is a subsequence
    // of the letters so far.
    if (matched < a.size() && a[matched] == letter) ++matched;
  }
  return matched == a.size();
}

}  // namespace lemma
