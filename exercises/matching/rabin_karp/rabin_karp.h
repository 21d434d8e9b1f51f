// Rabin-Karp: compares numbers first, and letters only where the numbers agree.
//
// Strings are arbitrary bytes, and a view does not end in a NUL. Each byte is a
// digit from 0 to 255, also where that is more than the radix: "a" is 97, and
// "\3\1" has the digits 3 and 1. The hash of a word w of length m is
//
//   (w[0] d^(m-1) + w[1] d^(m-2) + ... + w[m-1]) mod q,
//
// a number from 0 to q - 1. n is the length of the text, and may be less than
// m. A product of two numbers below 2^61 fits in an unsigned __int128.

#ifndef EXERCISES_MATCHING_RABIN_KARP_RABIN_KARP_H_
#define EXERCISES_MATCHING_RABIN_KARP_RABIN_KARP_H_

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace lemma {

// Neither number need be prime, and either may be the larger.
struct RadixHash {
  std::uint64_t d;  // the radix: 1 <= d <= 2^61 - 1
  std::uint64_t q;  // the modulus: 2 <= q <= 2^61 - 1
};

// The hash of the word, by Horner's rule. That of the empty word is 0.
//
// Constraints: none.
// Complexity: O(m); the grader allows 1000 steps for each letter.
// Example: "pt" with d = 128 and q = 100000 gives 112 * 128 + 116 = 14452.
std::uint64_t Horner(std::string_view word, RadixHash hash);

// The hash of a window after it has moved one place: it loses its first letter,
// `leaving`, and gains `entering` at its end.
//
// Constraints: `value` is the hash of a window of length m >= 1 that starts
// with `leaving`; `lead` is d^(m-1) mod q, the weight of that letter.
// Complexity: O(1).
// Example: with d = 10 and q = 19, the digits 31415 have the value 8 and the
// lead 6. If 3 leaves and 9 enters, the answer is 14159 mod 19 = 4.
std::uint64_t Roll(std::uint64_t value, char leaving, char entering,
                   std::uint64_t lead, RadixHash hash);

// Entry s is the hash of text[s..s+m). There are n - m + 1 entries, or none if
// m > n.
//
// Constraints: m >= 1.
// Complexity: O(n + m); the grader allows 1000 (n + m) steps.
// Example: the digits 31415926 with m = 5, d = 10, q = 19 give {8, 4, 1, 4}.
std::vector<std::uint64_t> WindowHashes(std::string_view text, std::size_t m,
                                        RadixHash hash);

// The shifts whose window has the pattern's hash, each list in rising order.
struct Hits {
  std::vector<std::size_t> matches;   // the window is the pattern
  std::vector<std::size_t> spurious;  // the window is another word
};

// All hits of the pattern in the text. They may overlap.
//
// Constraints: m >= 1.
// Complexity: O(n + m + hm) for h hits; the grader allows 1000 times that sum.
// Example: the digits 14159 in 31415926 with d = 10 and q = 19 give the
// matches {1} and the spurious hits {3}.
Hits RabinKarp(std::string_view text, std::string_view pattern, RadixHash hash);

}  // namespace lemma

#endif  // EXERCISES_MATCHING_RABIN_KARP_RABIN_KARP_H_
