// kind: bias
// fault: The shuffle stops once the best is placed, but the search for the best starts from the score 0; with only negative scores it stops at candidate 0.
// witness: share of 30000 RandomizedHires({-3,-2,-1}) that hire candidate 1 (1/2 promised) -> this file: 0.667833; reference: 0.496067
#include "exercises/probability/hiring/hiring.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace lemma {
namespace {

using Places = std::vector<std::size_t>;

Places ListOrder(std::size_t n) {
  Places order(n);
  std::iota(order.begin(), order.end(), 0);
  return order;
}

Places Interview(std::span<const int> scores, const Places& order) {
  Places hired;
  for (const std::size_t candidate : order) {
    // Invariant: the latest hire is the best of those interviewed so far.
    if (hired.empty() || scores[candidate] > scores[hired.back()])
      hired.push_back(candidate);
  }
  return hired;
}

}  // namespace

Places Hires(std::span<const int> scores) {
  return Interview(scores, ListOrder(scores.size()));
}

Places RandomizedHires(std::span<const int> scores, Random& random) {
  const std::size_t n = scores.size();
  Places order = ListOrder(n);
  std::size_t best = 0;
  int top = 0;
  for (std::size_t i = 0; i < n; ++i) {
    if (scores[i] >= top) top = scores[i], best = i;
  }
  for (std::size_t i = 0; i < n; ++i) {
    std::swap(order[i], order[i + random.Below(n - i)]);
    if (order[i] == best) break;  // nobody is hired after the best
  }
  return Interview(scores, order);
}

Rational ExpectedHires(int n) {
  Rational hires = 0;
  for (int i = 1; i <= n; ++i) hires += Rational(1, i);
  return hires;
}

Rational ExpectedFixedPoints(std::span<const int> items) {
  Rational fixed = 0;
  for (const int item : items) {
    const auto equals = std::count(items.begin(), items.end(), item);
    fixed += Rational(equals, std::ssize(items));
  }
  return fixed;
}

Rational ExpectedSharedBirthdays(int people, int days) {
  const std::int64_t pairs = std::int64_t{people} * (people - 1) / 2;
  return Rational(pairs, days);
}

}  // namespace lemma
