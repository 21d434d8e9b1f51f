// Draws b first and a by rejection, and multiplies by doubling in 64 bits.

#include "exercises/hashing/mod_prime_hash/mod_prime_hash.h"

namespace lemma {

ModPrimeHash DrawModPrimeHash(std::uint64_t p, std::uint64_t m,
                              Random& random) {
  ModPrimeHash hash = {0, random.Below(p), p, m};
  while (hash.a == 0) hash.a = random.Below(p);
  return hash;
}

std::uint64_t Evaluate(const ModPrimeHash& hash, std::uint64_t key) {
  std::uint64_t sum = hash.b;
  for (std::uint64_t term = hash.a; key > 0; key /= 2) {
    if (key % 2 == 1) sum = (sum + term) % hash.p;
    term = 2 * term % hash.p;
  }
  return sum % hash.m;
}

}  // namespace lemma
