#include "exercises/randomized/max_sat/max_sat.h"

#include <algorithm>

namespace lemma {

std::size_t CountSatisfied(const Formula& formula,
                           const Assignment& assignment) {
  const auto is_true = [&](Literal literal) {
    return assignment[literal.variable] != literal.negated;
  };
  std::size_t satisfied = 0;
  for (const Clause& clause : formula.clauses) {
    if (std::any_of(clause.begin(), clause.end(), is_true)) ++satisfied;
  }
  return satisfied;
}

Assignment RandomAssignment(int variable_count, Random& random) {
  Assignment assignment(variable_count);
  for (int v = 0; v < variable_count; ++v) assignment[v] = random.Below(2) == 1;
  return assignment;
}

Assignment SevenEighths(const Formula& formula, Random& random) {
  const std::size_t m = formula.clauses.size();
  for (;;) {
    // Whatever came before, this try succeeds with probability >= 1 / (m + 1).
    Assignment assignment = RandomAssignment(formula.variable_count, random);
    if (8 * CountSatisfied(formula, assignment) >= 7 * m) return assignment;
  }
}

}  // namespace lemma
