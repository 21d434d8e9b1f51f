// Events and random variables on a finite probability space, in exact
// fractions.
//
// A space has n outcomes, numbered from 0. In every space that you are given,
// 1 <= n <= 1000, and the probabilities are multiples of 1/d for one d <= 1000;
// they sum to 1, and some may be 0. Events and variables have n entries, and
// values lie from -1000 to 1000. Costs count operations on fractions.

#ifndef EXERCISES_PROBABILITY_RANDOM_VARIABLES_RANDOM_VARIABLES_H_
#define EXERCISES_PROBABILITY_RANDOM_VARIABLES_RANDOM_VARIABLES_H_

#include <optional>
#include <vector>

#include "exercises/probability/rational.h"

namespace lemma {

using Space = std::vector<Rational>;  // the probability of each outcome
using Event = std::vector<bool>;      // whether it holds, for each outcome
using Variable = std::vector<int>;    // its value, for each outcome

struct Experiment {
  Space space;
  Variable x;
};

// P[a | b], or nothing if P[b] = 0.
//
// Constraints: as above.
// Complexity: O(n).
// Example: for a fair die, P[even | above 3] = 2/3.
std::optional<Rational> Conditional(const Space& space, const Event& a,
                                    const Event& b);

// Whether the events are mutually independent: for every choice of them, the
// probability that all hold is the product of their probabilities.
//
// Constraints: there are k events, 0 <= k <= 6.
// Complexity: O(2^k k n).
// Example: for two fair coins, any two of "the first is heads", "the second is
//   heads" and "they agree" are independent, but all three are not.
bool Independent(const Space& space, const std::vector<Event>& events);

// E[x].
//
// Constraints: as above.
// Complexity: O(n).
// Example: 7/2 for a fair die.
Rational Expectation(const Space& space, const Variable& x);

// Var[x] = E[(x - E[x])^2].
//
// Constraints: as above.
// Complexity: O(n); the grader allows 5,000 steps for each outcome.
// Example: 35/12 for a fair die.
Rational Variance(const Space& space, const Variable& x);

// Any experiment in which Markov's inequality is an equality: no value of x is
// negative, E[x] = mean, and P[x >= a] = mean / a. It may have any fractions
// that are not negative and sum to 1, and up to 1000 outcomes.
//
// Constraints: 1 <= a <= 1000; 0 <= mean <= a, with a denominator up to 1000.
// Complexity: O(1).
// Example: for mean 1 and a = 4, the space {3/4, 1/4} with x = {0, 4}.
Experiment TightForMarkov(Rational mean, int a);

// Likewise for Chebyshev's inequality: Var[x] = variance, and
// P[|x - E[x]| >= a] = variance / a^2. Here x may have any values.
//
// Constraints: 1 <= a <= 1000; 0 <= variance <= a^2, with a denominator up to
//   1000.
// Complexity: O(1).
// Example: for variance 1 and a = 2, {1/8, 3/4, 1/8} with x = {-2, 0, 2}.
Experiment TightForChebyshev(Rational variance, int a);

}  // namespace lemma

#endif  // EXERCISES_PROBABILITY_RANDOM_VARIABLES_RANDOM_VARIABLES_H_
