// MinHash: estimates how much two sets overlap, from a short signature of each.
//
// The Jaccard similarity of two sets is the size of their intersection divided
// by that of their union. Items are numbers from the universe 0, ..., u - 1.

#ifndef EXERCISES_SIMILARITY_MINHASH_MINHASH_H_
#define EXERCISES_SIMILARITY_MINHASH_MINHASH_H_

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "exercises/support/random.h"

namespace lemma {

// Entry x is the rank of item x. Each of 0, ..., u - 1 is a rank once.
using Permutation = std::vector<std::size_t>;

// An entry for each of t permutations.
using Signature = std::vector<std::size_t>;

// The least rank in the empty set.
inline constexpr std::size_t kNoRank = SIZE_MAX;

// The distinct substrings of length k, in any order. The text is n arbitrary
// bytes, and does not end in a NUL.
//
// Constraints: k >= 1; n may be less than k.
// Complexity: O(nk log n); the grader allows 400 n (k + 10) steps, and 256 MiB
//   of heap: too little for a trie with 256 children at each node.
// Example: "banana", k = 2 gives {"an", "ba", "na"}.
std::vector<std::string> Shingles(std::string_view text, std::size_t k);

// t independent, uniformly random permutations of the universe. All randomness
// comes from `random`.
//
// Constraints: u >= 1; t >= 1.
// Complexity: O(tu), expected if you draw by rejection; the grader allows
//   400 tu steps.
// Example: u = 2, t = 2 gives {{0, 1}, {1, 0}} with probability 1/4.
std::vector<Permutation> DrawPermutations(std::size_t u, std::size_t t,
                                          Random& random);

// Entry i is the least rank that permutations[i] gives to any of the s items,
// or kNoRank if there are none.
//
// Constraints: t >= 1 permutations of one universe; the items belong to it,
//   come in any order, and may repeat.
// Complexity: O(t (s + 1)), whatever u is; the grader allows
//   10,000 + 200 t (s + 1) steps.
// Example: items {0, 2} and {{2, 0, 1}, {0, 1, 2}} give {1, 0}.
Signature MinHash(std::span<const std::size_t> items,
                  std::span<const Permutation> permutations);

// The signature of the union of two sets, from theirs.
//
// Constraints: both were made with the same t >= 1 permutations.
// Complexity: O(t); the grader allows 200 steps for each entry.
// Example: {1, 0} and {0, 1} give {0, 0}.
Signature UnionSignature(const Signature& a, const Signature& b);

// The share of the permutations under which the two sets have the same least
// rank, to within 1e-6. Two empty sets have similarity 1.
//
// Constraints: both were made with the same t >= 1 permutations.
// Complexity: O(t); the grader allows 200 steps for each entry.
// Example: {0, 2, 0, 1} and {0, 0, 1, 0} give 0.25.
double EstimateJaccard(const Signature& a, const Signature& b);

}  // namespace lemma

#endif  // EXERCISES_SIMILARITY_MINHASH_MINHASH_H_
