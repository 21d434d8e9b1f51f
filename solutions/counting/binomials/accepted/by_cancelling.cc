// Stays within 64 bits by cancelling common factors, fills the triangle entry
// by entry, and multiplies (x + y)^n out one factor at a time.

#include <numeric>

#include "binomials.h"
using namespace std;

namespace lemma {

Count Binomial(uint64_t n, uint64_t k) {
  if (n < k) return 0;
  Count c = 1;
  for (uint64_t i = 0; c && i < k && i < n - k; ++i) {
    const uint64_t common = gcd(*c, i + 1);
    c = CheckedMultiply(*c / common, (n - i) / ((i + 1) / common));
  }
  return c;
}

vector<vector<Count>> PascalTriangle(size_t rows) {
  vector<vector<Count>> triangle;
  for (size_t n = 0; n < rows; ++n) {
    auto& row = triangle.emplace_back();
    while (row.size() <= n) row.push_back(Binomial(n, row.size()));
  }
  return triangle;
}

vector<Count> Expand(uint64_t x, uint64_t y, size_t n) {
  if (n == 0) return {1};
  vector<Count> terms(n + 1, 0);
  size_t k = 0;
  for (const Count& term : Expand(x, y, n - 1)) {
    terms[k] = CheckedAdd(terms[k], CheckedMultiply(term, x));
    terms[++k] = CheckedMultiply(term, y);
  }
  return terms;
}

}  // namespace lemma
