// Ignores pi. Finds the periods first, from how far each suffix agrees with the
// word, and takes the root from the first period that divides n.

#include <algorithm>

#include "periods.h"

namespace lemma {

std::vector<std::size_t> Periods(std::string_view word,
                                 std::span<const std::size_t>) {
  const std::size_t n = word.size();
  std::vector<std::size_t> agree(n + 1);
  std::vector<std::size_t> periods;
  for (std::size_t p = 1, left = 0, right = 0; p <= n; ++p) {
    std::size_t length = p < right ? std::min(agree[p - left], right - p) : 0;
    while (p + length < n && word[length] == word[p + length]) ++length;
    agree[p] = length;
    if (p + length > right) {
      left = p;
      right = p + length;
    }
    if (p + length == n) periods.push_back(p);
  }
  return periods;
}

std::vector<std::size_t> Borders(std::string_view word,
                                 std::span<const std::size_t> pi) {
  std::vector<std::size_t> lengths = Periods(word, pi);
  for (std::size_t& length : lengths) length = word.size() - length;
  return lengths;
}

std::string PrimitiveRoot(std::string_view word,
                          std::span<const std::size_t> pi) {
  for (const std::size_t p : Periods(word, pi)) {
    if (word.size() % p == 0) return {word.data(), p};
  }
  return {};
}

}  // namespace lemma
