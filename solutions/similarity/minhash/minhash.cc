#include "exercises/similarity/minhash/minhash.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

namespace lemma {

std::vector<std::string> Shingles(std::string_view text, std::size_t k) {
  std::set<std::string_view> distinct;
  for (std::size_t i = 0; i + k <= text.size(); ++i)
    distinct.insert(text.substr(i, k));
  return std::vector<std::string>(distinct.begin(), distinct.end());
}

std::vector<Permutation> DrawPermutations(std::size_t u, std::size_t t,
                                          Random& random) {
  std::vector<Permutation> permutations(t, Permutation(u));
  for (Permutation& rank : permutations) {
    std::iota(rank.begin(), rank.end(), 0);
    // Invariant: rank[0..i) is a uniform permutation of 0, ..., i - 1.
    for (std::size_t i = 1; i < u; ++i)
      std::swap(rank[i], rank[random.Below(i + 1)]);
  }
  return permutations;
}

Signature MinHash(std::span<const std::size_t> items,
                  std::span<const Permutation> permutations) {
  Signature signature;
  for (const Permutation& rank : permutations) {
    std::size_t least = kNoRank;
    for (const std::size_t item : items) least = std::min(least, rank[item]);
    signature.push_back(least);
  }
  return signature;
}

Signature UnionSignature(const Signature& a, const Signature& b) {
  Signature both(a.size());
  for (std::size_t i = 0; i < both.size(); ++i) both[i] = std::min(a[i], b[i]);
  return both;
}

double EstimateJaccard(const Signature& a, const Signature& b) {
  double equal = 0;
  for (std::size_t i = 0; i < a.size(); ++i) equal += a[i] == b[i];
  return equal / static_cast<double>(a.size());
}

}  // namespace lemma
