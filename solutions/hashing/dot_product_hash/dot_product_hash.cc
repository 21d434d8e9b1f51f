#include "exercises/hashing/dot_product_hash/dot_product_hash.h"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace lemma {
namespace {

// For a number of at least 2.
bool HasDivisor(std::uint64_t number) {
  for (std::uint64_t d = 2; d * d <= number; ++d) {
    if (number % d == 0) return true;
  }
  return false;
}

}  // namespace

std::vector<std::uint64_t> Digits(std::uint64_t key, std::uint64_t p,
                                  std::size_t r) {
  std::vector<std::uint64_t> x(r);
  for (std::size_t i = r; i > 0; --i) {
    // Invariant: `key` is the number that the first i digits must spell.
    x[i - 1] = key % p;
    key /= p;
  }
  return x;
}

DotProductHash DrawDotProductHash(std::uint64_t n, std::uint64_t max_key,
                                  Random& random) {
  std::uint64_t p = n + 1;
  while (HasDivisor(p)) ++p;
  std::size_t r = 1;
  for (std::uint64_t rest = max_key; rest >= p; rest /= p) ++r;
  std::vector<std::uint64_t> a(r);
  for (std::uint64_t& coefficient : a) coefficient = random.Below(p);
  return {n, p, a};
}

std::uint64_t Evaluate(const DotProductHash& hash, std::uint64_t key) {
  using Wide = unsigned __int128;
  const std::vector<std::uint64_t> x = Digits(key, hash.p, hash.a.size());
  std::uint64_t sum = 0;
  for (std::size_t i = 0; i < x.size(); ++i)
    sum = (sum + Wide{hash.a[i]} * x[i]) % hash.p;
  return sum;
}

}  // namespace lemma
