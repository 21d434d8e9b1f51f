// Exact fractions of 64-bit integers, with the usual operators.
//
//   Rational(1, 2) + Rational(1, 3) == Rational(5, 6)
//   3 * Rational(1, 6) < 1
//
// Dividing by zero, or a result that does not fit in lowest terms, throws.

#ifndef EXERCISES_PROBABILITY_RATIONAL_H_
#define EXERCISES_PROBABILITY_RATIONAL_H_

#include <compare>
#include <concepts>
#include <cstdint>
#include <stdexcept>
#include <utility>

namespace lemma {

class Rational {
 public:
  Rational() = default;
  // NOLINTNEXTLINE(google-explicit-constructor)
  Rational(std::int64_t top, std::int64_t bottom = 1)
      : Rational(Reduced(top, bottom)) {}
  // 0.5 would silently become 0. Write Rational(1, 2).
  // NOLINTNEXTLINE(google-explicit-constructor)
  Rational(std::floating_point auto top, std::int64_t bottom = 1) = delete;

  friend Rational operator+(Rational a, Rational b) {
    return Reduced(Cross(a, b) + Cross(b, a),
                   Wide{a.denominator} * b.denominator);
  }
  friend Rational operator-(Rational a, Rational b) {
    return Reduced(Cross(a, b) - Cross(b, a),
                   Wide{a.denominator} * b.denominator);
  }
  friend Rational operator*(Rational a, Rational b) {
    return Reduced(Wide{a.numerator} * b.numerator,
                   Wide{a.denominator} * b.denominator);
  }
  friend Rational operator/(Rational a, Rational b) {
    return Reduced(Cross(a, b), Cross(b, a));
  }
  Rational operator-() const { return Rational() - *this; }

  Rational& operator+=(Rational other) { return *this = *this + other; }
  Rational& operator-=(Rational other) { return *this = *this - other; }
  Rational& operator*=(Rational other) { return *this = *this * other; }
  Rational& operator/=(Rational other) { return *this = *this / other; }

  friend bool operator==(Rational a, Rational b) {
    return Cross(a, b) == Cross(b, a);
  }
  friend std::strong_ordering operator<=>(Rational a, Rational b) {
    return Cross(a, b) <=> Cross(b, a);
  }

  // In lowest terms, with a positive denominator.
  std::int64_t numerator = 0;
  std::int64_t denominator = 1;

 private:
  using Wide = __int128_t;

  static Wide Cross(Rational a, Rational b) {
    return Wide{a.numerator} * b.denominator;
  }

  static Rational Reduced(Wide top, Wide bottom) {
    if (bottom == 0) throw std::domain_error("a Rational was divided by zero");
    Wide divisor = top;
    for (Wide rest = bottom; rest != 0;)
      divisor = std::exchange(rest, divisor % rest);
    if ((divisor < 0) != (bottom < 0)) divisor = -divisor;
    top /= divisor;
    bottom /= divisor;
    if (top < INT64_MIN || top > INT64_MAX || bottom > INT64_MAX)
      throw std::overflow_error("a Rational does not fit in 64 bits");
    Rational reduced;
    reduced.numerator = static_cast<std::int64_t>(top);
    reduced.denominator = static_cast<std::int64_t>(bottom);
    return reduced;
  }
};

}  // namespace lemma

#endif  // EXERCISES_PROBABILITY_RATIONAL_H_
