#include "exercises/counting/arrangements/arrangements.h"

#include "exercises/support/not_started.h"

namespace lemma {

Count Permutations(std::uint64_t n, std::uint64_t r) { NotStarted(); }

Count Words(std::uint64_t n, std::uint64_t r) { NotStarted(); }

Count Multisets(std::uint64_t n, std::uint64_t r, BinomialFunction binomial) {
  NotStarted();
}

Count Multinomial(std::span<const std::uint64_t> copies,
                  BinomialFunction binomial) {
  NotStarted();
}

Count Solutions(std::uint64_t total, std::span<const std::uint64_t> lower,
                BinomialFunction binomial) {
  NotStarted();
}

std::string ToStarsAndBars(std::span<const std::uint64_t> parts) {
  NotStarted();
}

std::vector<std::uint64_t> FromStarsAndBars(std::string_view picture) {
  NotStarted();
}

}  // namespace lemma
