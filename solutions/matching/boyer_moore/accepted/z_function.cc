// Builds the good-suffix table from the Z-function of the reversed pattern, and
// searches with signed numbers, reading no letter twice at one shift.

#include <algorithm>

#include "boyer_moore.h"

namespace lemma {

std::vector<std::size_t> BadCharacterTable(std::string_view pattern) {
  std::vector<std::size_t> last(256);
  for (; !pattern.empty(); pattern.remove_suffix(1)) {
    std::size_t& entry = last[pattern.back() & 0xff];
    if (entry == 0) entry = pattern.size();
  }
  return last;
}

std::vector<std::size_t> GoodSuffixTable(std::string_view pattern) {
  const int m = static_cast<int>(pattern.size());
  const auto from_end = pattern.rbegin();
  std::vector<int> z(m + 1);
  for (int d = 1, left = 0, right = 0; d < m; ++d) {
    if (d < right) z[d] = std::min(right - d, z[d - left]);
    while (d + z[d] < m && from_end[z[d]] == from_end[d + z[d]]) ++z[d];
    if (d + z[d] > right) {
      left = d;
      right = d + z[d];
    }
  }
  std::vector<std::size_t> good(m + 1);
  for (int k = 0, period = m; k <= m; ++k) {
    if (k < m && z[m - k] == k) period = m - k;
    good[k] = period;
  }
  for (int d = m; d >= 1; --d) good[z[d]] = d;
  return good;
}

Alignments BoyerMoore(const CountedText& text, std::string_view pattern,
                      std::span<const std::size_t> last,
                      std::span<const std::size_t> good) {
  const int n = static_cast<int>(text.size());
  const int m = static_cast<int>(pattern.size());
  Alignments result;
  for (int s = 0; s <= n - m;) {
    result.tried.push_back(s);
    int j = m - 1;
    int bad = 0;
    for (; j >= 0; --j) {
      const char c = text.Read(s + j);
      if (c == pattern[j]) continue;
      bad = j + 1 - static_cast<int>(last[c & 0xff]);
      break;
    }
    if (j < 0) result.matches.push_back(s);
    s += std::max(bad, static_cast<int>(good[m - 1 - j]));
  }
  return result;
}

}  // namespace lemma
