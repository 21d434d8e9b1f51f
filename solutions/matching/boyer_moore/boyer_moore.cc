#include "exercises/matching/boyer_moore/boyer_moore.h"

#include <algorithm>
#include <string>

namespace lemma {
namespace {

int Byte(char letter) { return static_cast<unsigned char>(letter); }

}  // namespace

std::vector<std::size_t> BadCharacterTable(std::string_view pattern) {
  std::vector<std::size_t> last(256);
  for (std::size_t i = 0; i < pattern.size(); ++i)
    last[Byte(pattern[i])] = i + 1;
  return last;
}

std::vector<std::size_t> GoodSuffixTable(std::string_view pattern) {
  const std::size_t m = pattern.size();
  const std::string reversed(pattern.rbegin(), pattern.rend());
  std::vector<std::size_t> good(m + 1, m);

  // Inner moves: the borders that fail while the prefix function is computed.
  std::vector<std::size_t> pi(m);
  for (std::size_t i = 1; i < m; ++i) {
    std::size_t k = pi[i - 1];
    while (reversed[k] != reversed[i]) {
      // Invariant: k is the length of a proper border of reversed[0..i).
      good[k] = std::min(good[k], i - k);
      if (k == 0) break;
      k = pi[k - 1];
    }
    pi[i] = reversed[k] == reversed[i] ? k + 1 : 0;
  }

  // Outer moves: the longest proper border that lies within the matched part.
  std::size_t border = pi[m - 1];
  for (std::size_t k = m; k > 0; --k) {
    if (border > k) border = pi[border - 1];
    good[k] = std::min(good[k], m - border);
  }
  return good;
}

Alignments BoyerMoore(const CountedText& text, std::string_view pattern,
                      std::span<const std::size_t> last,
                      std::span<const std::size_t> good) {
  const std::size_t m = pattern.size();
  Alignments alignments;
  for (std::size_t s = 0; s + m <= text.size();) {
    // Invariant: every occurrence before s has been reported.
    alignments.tried.push_back(s);
    std::size_t k = 0;
    while (k < m && text.Read(s + m - 1 - k) == pattern[m - 1 - k]) ++k;
    if (k == m) {
      alignments.matches.push_back(s);
      s += good[m];
    } else {
      const std::size_t j = m - 1 - k;
      const std::size_t seen = last[Byte(text.Read(s + j))];
      const std::size_t bad = seen <= j ? j + 1 - seen : 0;
      s += std::max(bad, good[k]);
    }
  }
  return alignments;
}

}  // namespace lemma
