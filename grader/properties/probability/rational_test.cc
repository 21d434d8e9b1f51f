#include <gtest/gtest.h>

#include <stdexcept>
#include <type_traits>

#include "grader/properties/probability/rational_inputs.h"

namespace lemma {
namespace {

static_assert(!std::is_constructible_v<Rational, double>);

TEST(Rational, KeepsLowestTermsAndAPositiveDenominator) {
  EXPECT_EQ(Describe(Rational(6, -4)), "-3/2");
  EXPECT_EQ(Describe(Rational(-6, 4)), "-3/2");
  EXPECT_EQ(Describe(Rational(-6, -3)), "2");
  EXPECT_EQ(Describe(Rational(0, -5)), "0");
}

TEST(Rational, Calculates) {
  Rational value(1, 2);
  EXPECT_EQ(Describe(value += Rational(1, 3)), "5/6");
  EXPECT_EQ(Describe(value -= 1), "-1/6");
  EXPECT_EQ(Describe(value *= Rational(9, 2)), "-3/4");
  EXPECT_EQ(Describe(value /= -value), "-1");
}

TEST(Rational, IsExactWhereProductsPass64Bits) {
  const Rational nearly_one(INT64_MAX - 1, INT64_MAX);
  EXPECT_EQ(Describe(nearly_one + Rational(1, INT64_MAX)), "1");
  EXPECT_TRUE(Rational(INT64_MAX - 2, INT64_MAX - 1) < nearly_one);
}

TEST(Rational, RefusesWhatItCannotHold) {
  EXPECT_THROW(Rational(1) / 0, std::domain_error);
  EXPECT_THROW(Rational(INT64_MAX) + 1, std::overflow_error);
  EXPECT_THROW(Rational(INT64_MIN) - 1, std::overflow_error);
  EXPECT_THROW(Rational(1, INT64_MAX) / 2, std::overflow_error);
}

}  // namespace
}  // namespace lemma
