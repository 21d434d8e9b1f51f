#include "exercises/hashing/dot_product_hash/dot_product_hash.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::vector<std::uint64_t> Digits(std::uint64_t key, std::uint64_t p,
                                  std::size_t r) {
  NotStarted();
}

DotProductHash DrawDotProductHash(std::uint64_t n, std::uint64_t max_key,
                                  Random& random) {
  NotStarted();
}

std::uint64_t Evaluate(const DotProductHash& hash, std::uint64_t key) {
  NotStarted();
}

}  // namespace lemma
