// The universal family of Carter and Wegman:
// h(key) = ((a * key + b) mod p) mod m.
//
// Under a function drawn from it, any two different keys below p collide with
// probability at most 1/m.

#ifndef EXERCISES_HASHING_MOD_PRIME_HASH_MOD_PRIME_HASH_H_
#define EXERCISES_HASHING_MOD_PRIME_HASH_MOD_PRIME_HASH_H_

#include <cstdint>

#include "exercises/support/random.h"

namespace lemma {

struct ModPrimeHash {
  std::uint64_t a, b, p, m;
};

// A function with the given p and m. Each of the p (p - 1) pairs with
// 1 <= a < p and 0 <= b < p has exactly the same probability. All randomness
// comes from `random`.
//
// Constraints: p is a prime below 2^63; 1 <= m <= p.
// Complexity: O(1), expected if you draw by rejection; the grader allows two
//   million steps.
// Example: p = 3, m = 2 gives each of six functions with probability 1/6.
ModPrimeHash DrawModPrimeHash(std::uint64_t p, std::uint64_t m, Random& random);

// ((a * key + b) mod p) mod m, as in arithmetic on whole numbers: the product
// a * key may need 126 bits. You may use unsigned __int128.
//
// Constraints: p is a prime below 2^63; 1 <= m <= p; 1 <= a < p; b < p;
//   key < p.
// Complexity: O(log p) at most; the grader allows two million steps.
// Example: {a = 3, b = 4, p = 17, m = 6} sends the key 8 to 5.
std::uint64_t Evaluate(const ModPrimeHash& hash, std::uint64_t key);

}  // namespace lemma

#endif  // EXERCISES_HASHING_MOD_PRIME_HASH_MOD_PRIME_HASH_H_
