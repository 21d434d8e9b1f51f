#include "exercises/randomized/max_sat/max_sat.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::size_t CountSatisfied(const Formula& formula,
                           const Assignment& assignment) {
  NotStarted();
}

Assignment RandomAssignment(int variable_count, Random& random) {
  NotStarted();
}

Assignment SevenEighths(const Formula& formula, Random& random) {
  NotStarted();
}

}  // namespace lemma
