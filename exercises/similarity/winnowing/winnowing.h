// Winnowing: finds the passages that two documents share, from a small sample
// of the hashes of each.
//
// A document is arbitrary bytes, read as numbers from 0 to 255, and a view does
// not end in a NUL. A byte may stand for a letter or for a token of a program.
// The k-gram at position i is document[i..i+k).

#ifndef EXERCISES_SIMILARITY_WINNOWING_WINNOWING_H_
#define EXERCISES_SIMILARITY_WINNOWING_WINNOWING_H_

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace lemma {

// The hash of the k-gram at a position.
struct Fingerprint {
  std::uint64_t hash;
  std::size_t position;
  bool operator==(const Fingerprint&) const = default;
};

// A shared run: a[in_a..in_a+length) = b[in_b..in_b+length).
struct Passage {
  std::size_t in_a;
  std::size_t in_b;
  std::size_t length;
  bool operator==(const Passage&) const = default;
};

// Entry i is the k-gram at i, read as k digits in this base with the highest
// first, modulo `modulus`. A document of n < k letters has no k-grams.
//
// Constraints: k >= 1; base < modulus <= 2^32.
// Complexity: O(n + k); the grader allows 200 (n + k) steps.
// Example: "abra", k = 3, base 10, modulus 97 gives {27, 76}.
std::vector<std::uint64_t> GramHashes(std::string_view document, std::size_t k,
                                      std::uint64_t base,
                                      std::uint64_t modulus);

// Selects the least hash of every w in a row, the rightmost if several are
// least. Each selected position is listed once, in rising order. With n < w
// hashes there is no window, and nothing is selected.
//
// Constraints: w >= 1; the hashes are any numbers.
// Complexity: O(n), whatever w is; the grader allows 500 steps for each hash.
// Example: {5, 2, 2, 7, 9}, w = 2 gives {{2, 1}, {2, 2}, {7, 3}}.
std::vector<Fingerprint> Winnow(std::span<const std::uint64_t> hashes,
                                std::size_t w);

// An anchor is a fingerprint of a and one of b whose k-grams are equal. Extends
// each anchor to the left and to the right for as long as the documents agree,
// and lists each resulting passage once, in any order.
//
// Constraints: k >= 1; of_a and of_b are fingerprints of k-grams of a and b, in
//   rising order of position. Equal k-grams have equal hashes, but different
//   ones may have equal hashes too.
// Complexity: O((|a| + |b|) log |b| + pk + L), where p pairs of fingerprints
//   have equal hashes and the passages have L letters in all. The grader allows
//   200 (|a| + |b| + pk + L) steps.
// Example: "abra", "cobras", {{76, 1}}, {{76, 2}}, k = 3 gives {{1, 2, 3}}.
std::vector<Passage> CopiedPassages(std::string_view a, std::string_view b,
                                    std::span<const Fingerprint> of_a,
                                    std::span<const Fingerprint> of_b,
                                    std::size_t k);

}  // namespace lemma

#endif  // EXERCISES_SIMILARITY_WINNOWING_WINNOWING_H_
