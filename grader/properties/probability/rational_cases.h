// Checks the students' fractions in unbounded arithmetic.

#ifndef GRADER_PROPERTIES_PROBABILITY_RATIONAL_CASES_H_
#define GRADER_PROPERTIES_PROBABILITY_RATIONAL_CASES_H_

#include <string>

#include "grader/engine/chance.h"
#include "grader/properties/probability/rational_inputs.h"

namespace lemma {

inline Fraction Unbounded(const Rational& value) {
  Expect(value.denominator > 0, "the denominator of ", value,
         " is not positive");
  return Ratio(value.numerator, value.denominator);
}

inline void ExpectFraction(const Fraction& expected, const Fraction& got,
                           const std::string& what) {
  if (expected == got) return;
  Fail("wrong value for " + what,
       {{"expected", expected.get_str()}, {"got", got.get_str()}});
}

// The check that the answer is oracle(in).
template <typename Oracle>
auto EqualsFraction(Oracle oracle, const char* what) {
  return [oracle, what](const auto& in, const Rational& got) {
    ExpectFraction(oracle(in), Unbounded(got), what);
  };
}

// A worked example, which the oracle must confirm.
template <typename In, typename Oracle>
void FractionExample(Judge& judge, Probe<In, Rational> probe,
                     const Given<In>& in, const Fraction& expected,
                     const Oracle& oracle) {
  if (oracle(in) != expected)
    throw std::logic_error("the oracle contradicts the example " + Show(in));
  judge.ForAll(probe, Cases<In>::Of({in}),
               EqualsFraction(oracle, "the answer"));
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_PROBABILITY_RATIONAL_CASES_H_
