// The pieces of a word. A substring is a run of adjacent letters. A subsequence
// is what is left when any letters are struck out. The empty word and the whole
// word count as both. Pieces that spell the same word count once.
//
// Strings are arbitrary bytes, and a view does not end in a NUL.

#ifndef EXERCISES_SIMILARITY_SUBSTRINGS_SUBSTRINGS_H_
#define EXERCISES_SIMILARITY_SUBSTRINGS_SUBSTRINGS_H_

#include <cstdint>
#include <string_view>

namespace lemma {

// The number of distinct substrings of a word of length n.
//
// Constraints: 0 <= n <= 1024.
// Complexity: O(n^2); the grader allows 200 n^2 steps, and 256 MiB of heap:
//   too little for a trie with 256 children at each node.
// Example: "APPLE" gives 15.
std::uint64_t CountSubstrings(std::string_view word);

// The number of distinct subsequences of a word of length n, modulo `modulus`.
//
// Constraints: n >= 0; 1 <= modulus <= 2^62.
// Complexity: O(n); the grader allows 4000 steps for each letter.
// Example: "APPLE" gives 24 modulo 1000, and 4 modulo 10.
std::uint64_t CountSubsequences(std::string_view word, std::uint64_t modulus);

// Whether a is a subsequence of b.
//
// Constraints: either may be empty, and either may be the longer one.
// Complexity: O(|a| + |b|); the grader allows 200 steps for each letter.
// Example: "ALE" is a subsequence of "APPLE", and "PEL" is not.
bool IsSubsequence(std::string_view a, std::string_view b);

}  // namespace lemma

#endif  // EXERCISES_SIMILARITY_SUBSTRINGS_SUBSTRINGS_H_
