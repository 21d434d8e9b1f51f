// Leaves the work to the standard library, whose shuffle makes draws of 64
// bits, and reshuffles one permutation again and again.

#include <algorithm>
#include <functional>
#include <numeric>
#include <unordered_set>

#include "minhash.h"

namespace lemma {

std::vector<std::string> Shingles(std::string_view text, std::size_t k) {
  std::unordered_set<std::string> seen;
  std::vector<std::string> result;
  while (text.size() >= k) {
    std::string last(text.substr(text.size() - k));
    if (seen.insert(last).second) result.push_back(last);
    text.remove_suffix(1);
  }
  return result;
}

std::vector<Permutation> DrawPermutations(std::size_t u, std::size_t t,
                                          Random& random) {
  Permutation deck;
  while (deck.size() < u) deck.push_back(deck.size());
  std::vector<Permutation> result;
  while (t--) {
    std::shuffle(deck.begin(), deck.end(), random);
    result.push_back(deck);
  }
  return result;
}

Signature MinHash(std::span<const std::size_t> items,
                  std::span<const Permutation> permutations) {
  Signature result(permutations.size(), kNoRank);
  for (auto x : items) {
    Signature single;
    for (const auto& p : permutations) single.push_back(p.at(x));
    result = UnionSignature(result, single);
  }
  return result;
}

Signature UnionSignature(const Signature& a, const Signature& b) {
  Signature result;
  std::transform(a.begin(), a.end(), b.begin(), std::back_inserter(result),
                 [](auto x, auto y) { return x < y ? x : y; });
  return result;
}

double EstimateJaccard(const Signature& a, const Signature& b) {
  const int differ = std::inner_product(a.begin(), a.end(), b.begin(), 0,
                                        std::plus(), std::not_equal_to());
  return 1 - 1.0f * differ / a.size();
}

}  // namespace lemma
