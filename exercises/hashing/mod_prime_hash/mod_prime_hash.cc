#include "exercises/hashing/mod_prime_hash/mod_prime_hash.h"

#include "exercises/support/not_started.h"

namespace lemma {

ModPrimeHash DrawModPrimeHash(std::uint64_t p, std::uint64_t m,
                              Random& random) {
  NotStarted();
}

std::uint64_t Evaluate(const ModPrimeHash& hash, std::uint64_t key) {
  NotStarted();
}

}  // namespace lemma
