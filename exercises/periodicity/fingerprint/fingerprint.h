// Polynomial fingerprints: three numbers that stand for a string of any length,
// and can be joined and cut without the string.
//
// The value of the bytes s[0], ..., s[n-1], each taken from 0 to 255, is
//
//   (s[0] r^(n-1) + s[1] r^(n-2) + ... + s[n-1]) mod q.
//
// A product of two such numbers needs `unsigned __int128`. All examples use
// q = 257, r = 10 and r_inverse = 180.

#ifndef EXERCISES_PERIODICITY_FINGERPRINT_FINGERPRINT_H_
#define EXERCISES_PERIODICITY_FINGERPRINT_FINGERPRINT_H_

#include <cstdint>

namespace lemma {

// q is a prime from 2 to 2^61 - 1. r and r_inverse lie in [1, q), and their
// product is 1 mod q.
struct Scheme {
  std::uint64_t q;
  std::uint64_t r;
  std::uint64_t r_inverse;
};

// Of a string of length n. Each number lies in [0, q). The defaults are those
// of the empty string.
struct Fingerprint {
  std::uint64_t value = 0;
  std::uint64_t power = 1;          // r^n mod q
  std::uint64_t inverse_power = 1;  // r_inverse^n mod q

  bool operator==(const Fingerprint&) const = default;
};

// From the fingerprint of u, that of u followed by the symbol.
//
// Constraints: u is a fingerprint under this scheme; the symbol is any byte.
// Complexity: O(1); the grader allows 120 steps.
// Example: "a" is {97, 10, 180}, and appending 'b' gives {40, 100, 18}.
Fingerprint Append(const Scheme& scheme, const Fingerprint& u, char symbol);

// From the fingerprints of u and v, that of uv.
//
// Constraints: both are fingerprints under this scheme; u or v may be empty.
// Complexity: O(1); the grader allows 120 steps.
// Example: "a" is {97, 10, 180} and "bc" is {51, 100, 18}, which gives
//   {242, 229, 156}.
Fingerprint Concatenate(const Scheme& scheme, const Fingerprint& u,
                        const Fingerprint& v);

// From the fingerprints of uv and of its prefix u, that of v.
//
// Constraints: both are fingerprints under this scheme; u or v may be empty.
// Complexity: O(1); the grader allows 120 steps.
// Example: "abc" is {242, 229, 156} and "a" is {97, 10, 180}, which gives
//   {51, 100, 18}.
Fingerprint DropPrefix(const Scheme& scheme, const Fingerprint& uv,
                       const Fingerprint& u);

}  // namespace lemma

#endif  // EXERCISES_PERIODICITY_FINGERPRINT_FINGERPRINT_H_
