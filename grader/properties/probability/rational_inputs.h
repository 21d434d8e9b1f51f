// Makes the students' fractions plain values.

#ifndef GRADER_PROPERTIES_PROBABILITY_RATIONAL_INPUTS_H_
#define GRADER_PROPERTIES_PROBABILITY_RATIONAL_INPUTS_H_

#include <string>

#include "exercises/probability/rational.h"
#include "grader/wire/codec.h"

namespace lemma {

LEMMA_RECORD(Rational, numerator, denominator);

inline std::string Describe(const Rational& value) {
  return std::to_string(value.numerator) +
         (value.denominator == 1 ? ""
                                 : "/" + std::to_string(value.denominator));
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_PROBABILITY_RATIONAL_INPUTS_H_
