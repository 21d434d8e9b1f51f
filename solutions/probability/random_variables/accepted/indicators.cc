// Gets everything from expectations: of indicators, and of squares. Its tight
// experiments are other ones than the lecture's.

#include "exercises/probability/random_variables/random_variables.h"

namespace lemma {
namespace {

Variable Times(Variable x, const auto& factors) {
  for (std::size_t i = 0; i < x.size(); ++i) x[i] *= factors[i];
  return x;
}

// Whether every choice of the events from `next` on extends this one.
bool Multiplies(const Space& space, const std::vector<Event>& events,
                std::size_t next, const Variable& all, Rational product) {
  if (next == events.size()) return Expectation(space, all) == product;
  const Variable one(events[next].begin(), events[next].end());
  return Multiplies(space, events, next + 1, all, product) &&
         Multiplies(space, events, next + 1, Times(all, one),
                    product * Expectation(space, one));
}

}  // namespace

Rational Expectation(const Space& space, const Variable& x) {
  Rational sum;
  for (std::size_t i = x.size(); i-- > 0;) sum = x[i] * space[i] + sum;
  return sum;
}

Rational Variance(const Space& space, const Variable& x) {
  const Rational mean = Expectation(space, x);
  return -mean * mean + Expectation(space, Times(x, x));
}

std::optional<Rational> Conditional(const Space& space, const Event& a,
                                    const Event& b) {
  const Variable given(b.begin(), b.end());
  if (Expectation(space, given) <= 0) return {};
  return Expectation(space, Times(given, a)) / Expectation(space, given);
}

bool Independent(const Space& space, const std::vector<Event>& events) {
  return Multiplies(space, events, 0, Variable(space.size(), 1), 1);
}

Experiment TightForMarkov(Rational mean, int a) {
  const Rational half = mean / (2 * a);
  return {{half, 0, half, 1 - 2 * half}, {a, 7, a, 0}};
}

Experiment TightForChebyshev(Rational variance, int a) {
  const Rational tail = variance / a / a / 2;
  return {{1 - tail - tail, tail, tail}, {a + 5, 2 * a + 5, 5}};
}

}  // namespace lemma
