#include "exercises/probability/random_variables/random_variables.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::optional<Rational> Conditional(const Space& space, const Event& a,
                                    const Event& b) {
  NotStarted();
}

bool Independent(const Space& space, const std::vector<Event>& events) {
  NotStarted();
}

Rational Expectation(const Space& space, const Variable& x) { NotStarted(); }

Rational Variance(const Space& space, const Variable& x) { NotStarted(); }

Experiment TightForMarkov(Rational mean, int a) { NotStarted(); }

Experiment TightForChebyshev(Rational variance, int a) { NotStarted(); }

}  // namespace lemma
