#include "exercises/periodicity/periods/periods.h"

namespace lemma {

std::vector<std::size_t> Borders(std::string_view word,
                                 std::span<const std::size_t> pi) {
  std::vector<std::size_t> borders;
  // Invariant: the borders still to be listed are those of word[0..b).
  for (std::size_t b = word.size(); b > 0;) {
    b = pi[b - 1];
    borders.push_back(b);
  }
  return borders;
}

std::vector<std::size_t> Periods(std::string_view word,
                                 std::span<const std::size_t> pi) {
  std::vector<std::size_t> periods;
  for (const std::size_t b : Borders(word, pi))
    periods.push_back(word.size() - b);
  return periods;
}

std::string PrimitiveRoot(std::string_view word,
                          std::span<const std::size_t> pi) {
  if (word.empty()) return "";
  const std::size_t n = word.size();
  const std::size_t p = n - pi[n - 1];
  // If the smallest period does not divide n, then no period below n does.
  return std::string(word.substr(0, n % p == 0 ? p : n));
}

}  // namespace lemma
