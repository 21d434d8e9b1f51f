#include "exercises/probability/random_variables/random_variables.h"

#include <cstddef>

namespace lemma {
namespace {

Rational Probability(const Space& space, const Event& event) {
  Rational sum = 0;
  for (std::size_t i = 0; i < space.size(); ++i) {
    if (event[i]) sum += space[i];
  }
  return sum;
}

Event Both(Event a, const Event& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] = a[i] && b[i];
  return a;
}

}  // namespace

std::optional<Rational> Conditional(const Space& space, const Event& a,
                                    const Event& b) {
  const Rational given = Probability(space, b);
  if (given == 0) return std::nullopt;
  return Probability(space, Both(a, b)) / given;
}

bool Independent(const Space& space, const std::vector<Event>& events) {
  const std::size_t k = events.size();
  for (unsigned chosen = 0; chosen < 1U << k; ++chosen) {
    Event all(space.size(), true);
    Rational product = 1;
    for (std::size_t j = 0; j < k; ++j) {
      // Invariant: `all` and `product` cover the chosen events before j.
      if ((chosen >> j) % 2 == 0) continue;
      all = Both(all, events[j]);
      product *= Probability(space, events[j]);
    }
    if (Probability(space, all) != product) return false;
  }
  return true;
}

Rational Expectation(const Space& space, const Variable& x) {
  Rational mean = 0;
  for (std::size_t i = 0; i < space.size(); ++i) mean += space[i] * x[i];
  return mean;
}

Rational Variance(const Space& space, const Variable& x) {
  const Rational mean = Expectation(space, x);
  Rational variance = 0;
  for (std::size_t i = 0; i < space.size(); ++i)
    variance += space[i] * (x[i] - mean) * (x[i] - mean);
  return variance;
}

Experiment TightForMarkov(Rational mean, int a) {
  const Rational tail = mean / a;
  return {{1 - tail, tail}, {0, a}};
}

Experiment TightForChebyshev(Rational variance, int a) {
  const Rational tails = variance / (a * a);
  return {{tails / 2, 1 - tails, tails / 2}, {-a, 0, a}};
}

}  // namespace lemma
