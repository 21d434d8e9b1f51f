// Closed forms in numbers of any length. They are exact below 2^128. Past that
// they may give FarTooLarge(), so no argument makes them slow.

#ifndef GRADER_PROPERTIES_COUNTING_EXACT_CASES_H_
#define GRADER_PROPERTIES_COUNTING_EXACT_CASES_H_

#include <gmpxx.h>

#include <cstdint>
#include <vector>

#include "exercises/counting/count.h"

namespace lemma {

// Name the type in declarations: `auto` would keep an unevaluated expression.
using Integer = mpz_class;
using Numbers = std::vector<std::uint64_t>;
using Counts = std::vector<Count>;

Integer FarTooLarge();
Count ToCount(const Integer& number);

Integer ExactFactorial(std::uint64_t n);
Integer ExactPower(std::uint64_t base, std::uint64_t exponent);
Integer ExactBinomial(const Integer& n, const Integer& k);
// Selections of r from n kinds, with repetition and without order.
Integer ExactMultisets(std::uint64_t n, std::uint64_t r);
// Maps from n things onto k things, by the alternating sum. Always exact, so n
// and k must be small.
Integer ExactSurjections(std::uint64_t n, std::uint64_t k);

}  // namespace lemma

#endif  // GRADER_PROPERTIES_COUNTING_EXACT_CASES_H_
