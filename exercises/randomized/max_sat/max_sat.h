// MAX-SAT: satisfying many clauses by tossing coins.
//
// n is the number of variables and m that of clauses. A clause is satisfied if
// at least one of its literals is true. Clauses may repeat, and each counts.
// All randomness comes from `random`.

#ifndef EXERCISES_RANDOMIZED_MAX_SAT_MAX_SAT_H_
#define EXERCISES_RANDOMIZED_MAX_SAT_MAX_SAT_H_

#include <cstddef>
#include <vector>

#include "exercises/support/random.h"

namespace lemma {

// {2, false} is x2, and {2, true} is its negation, written !x2.
struct Literal {
  int variable;  // from 0 to n - 1
  bool negated;
};

using Clause = std::vector<Literal>;

struct Formula {
  int variable_count;
  std::vector<Clause> clauses;
};

// Entry v is the value of variable v. There are n entries.
using Assignment = std::vector<bool>;

// The number of clauses that the assignment satisfies.
//
// Constraints: n, m >= 0. A clause may be empty, or name a variable twice.
// Complexity: linear; the grader allows 300 steps for each variable, clause and
//   literal.
// Example: (x0) (!x0 | x1) (!x0 | !x1 | x2) and {true, true, false} give 2.
std::size_t CountSatisfied(const Formula& formula,
                           const Assignment& assignment);

// Each of the 2^n assignments with probability exactly 2^-n. It satisfies a
// clause on k different variables with probability 1 - 2^-k.
//
// Constraints: n = variable_count >= 0.
// Complexity: O(n); the grader allows 300 steps for each variable.
// Example: it satisfies 17/8 of the three clauses above, on average.
Assignment RandomAssignment(int variable_count, Random& random);

// An assignment that satisfies at least 7 m / 8 clauses: on every draw, however
// unlucky.
//
// Constraints: n >= 0 and 0 <= m <= 1000; each clause has exactly three
//   literals, on three different variables.
// Complexity: O(m (n + m)) expected time. The grader allows a single run
//   28 (m + 1) tries of 200 (n + m) steps each.
// Example: of 7 clauses, all 7 must be satisfied, since 6 is less than 49/8.
Assignment SevenEighths(const Formula& formula, Random& random);

}  // namespace lemma

#endif  // EXERCISES_RANDOMIZED_MAX_SAT_MAX_SAT_H_
