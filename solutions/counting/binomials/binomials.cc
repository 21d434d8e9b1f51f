#include "exercises/counting/binomials/binomials.h"

#include <algorithm>
#include <limits>

namespace lemma {
namespace {

// base^0, ..., base^n.
std::vector<Count> Powers(std::uint64_t base, std::size_t n) {
  std::vector<Count> powers = {1};
  while (powers.size() <= n)
    powers.push_back(CheckedMultiply(powers.back(), base));
  return powers;
}

}  // namespace

Count Binomial(std::uint64_t n, std::uint64_t k) {
  if (k > n) return 0;
  k = std::min(k, n - k);
  unsigned __int128 c = 1;
  for (std::uint64_t i = 1; i <= k; ++i) {
    // Invariant: c = C(n - k + i - 1, i - 1). Each round at least doubles it.
    c = c * (n - k + i) / i;
    if (c > std::numeric_limits<std::uint64_t>::max()) return std::nullopt;
  }
  return static_cast<std::uint64_t>(c);
}

std::vector<std::vector<Count>> PascalTriangle(std::size_t rows) {
  std::vector<std::vector<Count>> c(rows);
  for (std::size_t n = 0; n < rows; ++n) {
    c[n].assign(n + 1, 1);
    for (std::size_t k = 1; k < n; ++k)
      c[n][k] = CheckedAdd(c[n - 1][k - 1], c[n - 1][k]);
  }
  return c;
}

std::vector<Count> Expand(std::uint64_t x, std::uint64_t y, std::size_t n) {
  const std::vector<Count> x_to = Powers(x, n);
  const std::vector<Count> y_to = Powers(y, n);
  std::vector<Count> terms;
  for (std::size_t k = 0; k <= n; ++k)
    terms.push_back(
        CheckedMultiply(Binomial(n, k), CheckedMultiply(x_to[n - k], y_to[k])));
  return terms;
}

}  // namespace lemma
