#include "exercises/similarity/minhash/minhash.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::vector<std::string> Shingles(std::string_view text, std::size_t k) {
  NotStarted();
}

std::vector<Permutation> DrawPermutations(std::size_t u, std::size_t t,
                                          Random& random) {
  NotStarted();
}

Signature MinHash(std::span<const std::size_t> items,
                  std::span<const Permutation> permutations) {
  NotStarted();
}

Signature UnionSignature(const Signature& a, const Signature& b) {
  NotStarted();
}

double EstimateJaccard(const Signature& a, const Signature& b) { NotStarted(); }

}  // namespace lemma
