// Runs a reference on every leaf of its tree of draws.

#ifndef SOLUTIONS_BY_HAND_DRAWS_H_
#define SOLUTIONS_BY_HAND_DRAWS_H_

#include <functional>
#include <string>
#include <vector>

#include "exercises/probability/rational.h"
#include "exercises/support/random.h"

namespace lemma {

struct Leaf {
  std::vector<std::uint64_t> draws;
  std::string outcome;
  Rational chance;
};

// In the dictionary order of their draws. The tree must be finite.
std::vector<Leaf> Leaves(const std::function<std::string(Random&)>& run);

Rational ChanceOf(const std::string& outcome, const std::vector<Leaf>& leaves);

// The expectation of outcomes that are whole numbers.
Rational Mean(const std::vector<Leaf>& leaves);

}  // namespace lemma

#endif  // SOLUTIONS_BY_HAND_DRAWS_H_
