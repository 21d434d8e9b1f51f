// Adds up in 128 bits, squares repeatedly, chooses the bars rather than the
// stars, and places the letters from the whole word down.

#include <algorithm>
#include <numeric>

#include "arrangements.h"
using namespace std;
using Wide = unsigned __int128;

namespace lemma {

static Wide Sum(span<const uint64_t> list) {
  return accumulate(list.begin(), list.end(), Wide{0});
}

Count Permutations(uint64_t n, uint64_t r) {
  if (n < r) return 0;
  if (r > 20) return nullopt;
  return r == 0 ? 1 : CheckedMultiply(n, Permutations(n - 1, r - 1));
}

Count Words(uint64_t n, uint64_t r) {
  if (r == 0) return 1;
  const Count half = Words(n, r / 2);
  return CheckedMultiply(CheckedMultiply(half, half), r % 2 == 1 ? n : 1);
}

Count Multisets(uint64_t n, uint64_t r, BinomialFunction binomial) {
  if (r == 0 || n == 0) return r == 0;
  if ((Wide{n} + r - 1) >> 64) return nullopt;
  return binomial(n + r - 1, n - 1);
}

Count Multinomial(span<const uint64_t> copies, BinomialFunction binomial) {
  if (Sum(copies) >> 64) return nullopt;
  uint64_t open = Sum(copies);
  Count ways = 1;
  for (uint64_t c : copies)
    ways = CheckedMultiply(binomial(open, c), ways), open -= c;
  return ways;
}

Count Solutions(uint64_t total, span<const uint64_t> lower,
                BinomialFunction binomial) {
  return Sum(lower) > total
             ? 0
             : Multisets(lower.size(), total - Sum(lower), binomial);
}

string ToStarsAndBars(span<const uint64_t> parts) {
  string picture(Sum(parts) + parts.size() - 1, '*');
  for (size_t i = 0, at = 0; i + 1 < parts.size(); ++i, ++at)
    picture[at += parts[i]] = '|';
  return picture;
}

vector<uint64_t> FromStarsAndBars(string_view picture) {
  vector<uint64_t> parts;
  for (size_t at = 0; at <= picture.size(); at += parts.back() + 1)
    parts.push_back(min(picture.find('|', at), picture.size()) - at);
  return parts;
}

}  // namespace lemma
