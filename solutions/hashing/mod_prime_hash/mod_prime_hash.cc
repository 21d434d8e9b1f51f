#include "exercises/hashing/mod_prime_hash/mod_prime_hash.h"

#include <cstdint>

namespace lemma {

ModPrimeHash DrawModPrimeHash(std::uint64_t p, std::uint64_t m,
                              Random& random) {
  const std::uint64_t a = 1 + random.Below(p - 1);
  const std::uint64_t b = random.Below(p);
  return {a, b, p, m};
}

std::uint64_t Evaluate(const ModPrimeHash& hash, std::uint64_t key) {
  using Wide = unsigned __int128;
  // Different keys have different residues; only the last step can collide.
  const std::uint64_t residue = (Wide{hash.a} * key + hash.b) % hash.p;
  return residue % hash.m;
}

}  // namespace lemma
