// Draws 64 values at a time, and reaches 7/8 with no draw at all: each variable
// gets the value under which the expectation does not fall.

#include <cstdint>

#include "exercises/randomized/max_sat/max_sat.h"

namespace lemma {

std::size_t CountSatisfied(const Formula& formula,
                           const Assignment& assignment) {
  std::size_t broken = 0;
  for (const Clause& clause : formula.clauses) {
    bool all_false = true;
    for (const auto [variable, negated] : clause)
      all_false &= assignment[variable] == negated;
    broken += all_false ? 1 : 0;
  }
  return formula.clauses.size() - broken;
}

Assignment RandomAssignment(int variable_count, Random& random) {
  Assignment assignment;
  for (std::uint64_t bits = 0; variable_count-- > 0; bits >>= 1) {
    if (assignment.size() % 64 == 0) bits = random();
    assignment.push_back(bits % 2 == 0);
  }
  return assignment;
}

Assignment SevenEighths(const Formula& formula, Random& /*random*/) {
  // Eight times the probability that each clause ends up broken.
  std::vector<int> risk(formula.clauses.size(), 1);
  Assignment assignment;
  for (int v = 0; v < formula.variable_count; ++v) {
    const auto each_use = [&](const auto& visit) {
      for (std::size_t c = 0; c < risk.size(); ++c) {
        for (const Literal literal : formula.clauses[c]) {
          if (literal.variable == v) visit(risk[c], literal.negated);
        }
      }
    };
    int gain = 0;
    each_use(
        [&](int share, bool negated) { gain += negated ? -share : share; });
    assignment.push_back(gain > 0);
    each_use([&](int& share, bool negated) {
      share = negated == (gain > 0) ? 2 * share : 0;
    });
  }
  return assignment;
}

}  // namespace lemma
