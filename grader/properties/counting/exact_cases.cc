#include "grader/properties/counting/exact_cases.h"

namespace lemma {
namespace {

constexpr std::uint64_t kExactBits = 128;

Integer Raised(std::uint64_t base, std::uint64_t exponent) {
  Integer power;
  mpz_ui_pow_ui(power.get_mpz_t(), base, exponent);
  return power;
}

Integer Choose(const Integer& n, std::uint64_t k) {
  Integer ways;
  mpz_bin_ui(ways.get_mpz_t(), n.get_mpz_t(), k);
  return ways;
}

}  // namespace

Integer FarTooLarge() { return Raised(2, kExactBits); }

Count ToCount(const Integer& number) {
  return number.fits_ulong_p() ? Count(number.get_ui()) : std::nullopt;
}

Integer ExactFactorial(std::uint64_t n) {
  return n > kExactBits ? FarTooLarge() : Integer(factorial(Integer(n)));
}

Integer ExactPower(std::uint64_t base, std::uint64_t exponent) {
  if (base <= 1) return exponent == 0 ? 1 : base;
  return exponent > kExactBits ? FarTooLarge() : Raised(base, exponent);
}

Integer ExactBinomial(const Integer& n, const Integer& k) {
  if (k > n) return 0;
  const Integer fewer = 2 * k < n ? k : Integer(n - k);
  return fewer > kExactBits ? FarTooLarge() : Choose(n, fewer.get_ui());
}

Integer ExactMultisets(std::uint64_t n, std::uint64_t r) {
  return r == 0 ? Integer(1) : ExactBinomial(Integer(n) + r - 1, r);
}

Integer ExactSurjections(std::uint64_t n, std::uint64_t k) {
  Integer sum = 0;
  for (std::uint64_t missed = 0; missed <= k; ++missed)
    sum +=
        (missed % 2 == 0 ? 1 : -1) * Choose(k, missed) * Raised(k - missed, n);
  return sum;
}

}  // namespace lemma
