#include "exercises/counting/binomials/binomials.h"

#include "exercises/support/not_started.h"

namespace lemma {

Count Binomial(std::uint64_t n, std::uint64_t k) { NotStarted(); }

std::vector<std::vector<Count>> PascalTriangle(std::size_t rows) {
  NotStarted();
}

std::vector<Count> Expand(std::uint64_t x, std::uint64_t y, std::size_t n) {
  NotStarted();
}

}  // namespace lemma
