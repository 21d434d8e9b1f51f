// The dot-product family, as in Kleinberg and Tardos: write a key as r digits
// x[0..r) in base p, and let h(key) = (a[0] x[0] + ... + a[r-1] x[r-1]) mod p.
//
// Under a drawn function, any two different keys collide with probability
// exactly 1/p. Keys may be far larger than p. The grader allows each call two
// million steps, and DrawDotProductHash twenty million.

#ifndef EXERCISES_HASHING_DOT_PRODUCT_HASH_DOT_PRODUCT_HASH_H_
#define EXERCISES_HASHING_DOT_PRODUCT_HASH_DOT_PRODUCT_HASH_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "exercises/support/random.h"

namespace lemma {

struct DotProductHash {
  std::uint64_t n;               // how many keys the table is meant for
  std::uint64_t p;               // a prime above n
  std::vector<std::uint64_t> a;  // r coefficients, each below p
};

// The r digits of the key in base p, the most significant first.
//
// Constraints: p is a prime below 2^63; 1 <= r <= 64; key < p^r, which may be
//   past 2^64.
// Complexity: O(r).
// Example: key 85, p = 11, r = 3 gives {0, 7, 8}.
std::vector<std::uint64_t> Digits(std::uint64_t key, std::uint64_t p,
                                  std::size_t r);

// A function for the keys from 0 to max_key. p is the smallest prime above n,
// and r >= 1 the fewest digits that hold max_key. Each of the p^r vectors a has
// the same probability. All randomness comes from `random`.
//
// Constraints: 1 <= n <= 2^32; max_key is any 64-bit number.
// Complexity: O(r), and O(sqrt p) for each number that is tested for being
//   prime.
// Example: n = 10, max_key = 120 gives p = 11 and two coefficients.
DotProductHash DrawDotProductHash(std::uint64_t n, std::uint64_t max_key,
                                  Random& random);

// h(key), as in arithmetic on whole numbers. You may use unsigned __int128.
//
// Constraints: p is a prime below 2^63; 1 <= n < p; 1 <= r <= 64; key < p^r.
// Complexity: O(r log p) at most.
// Example: {n = 10, p = 11, a = {3, 9}} sends the key 85 to 5.
std::uint64_t Evaluate(const DotProductHash& hash, std::uint64_t key);

}  // namespace lemma

#endif  // EXERCISES_HASHING_DOT_PRODUCT_HASH_DOT_PRODUCT_HASH_H_
