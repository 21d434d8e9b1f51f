// Draws the last coefficient first, each by rejection, and evaluates without a
// vector of digits.

#include <algorithm>
#include <bit>

#include "exercises/hashing/dot_product_hash/dot_product_hash.h"

namespace lemma {

std::vector<std::uint64_t> Digits(std::uint64_t key, std::uint64_t p,
                                  std::size_t r) {
  if (r == 0) return {};
  std::vector<std::uint64_t> digits = Digits(key / p, p, r - 1);
  digits.push_back(key % p);
  return digits;
}

DotProductHash DrawDotProductHash(std::uint64_t n, std::uint64_t max_key,
                                  Random& random) {
  DotProductHash hash = {n, n + 1, {}};
  for (std::uint64_t d = 2; d <= hash.p / d; ++d) {
    if (hash.p % d != 0) continue;
    ++hash.p;
    d = 1;
  }
  unsigned __int128 power = 1;
  do {
    std::uint64_t coefficient = hash.p;
    while (coefficient >= hash.p)
      coefficient = random.Below(std::bit_ceil(hash.p));
    hash.a.insert(hash.a.begin(), coefficient);
    power *= hash.p;
  } while (power <= max_key);
  return hash;
}

std::uint64_t Evaluate(const DotProductHash& hash, std::uint64_t key) {
  unsigned __int128 sum = 0;
  for (auto a = hash.a.rbegin(); key > 0; ++a, key /= hash.p)
    sum += static_cast<unsigned __int128>(*a) * (key % hash.p);
  return sum % hash.p;
}

}  // namespace lemma
