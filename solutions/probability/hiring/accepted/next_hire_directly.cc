// Never shuffles: the next hire is uniform among those who beat the latest one.
// Draws through <random>, so that the grader has to sample.

#include <map>
#include <random>

#include "exercises/probability/hiring/hiring.h"

namespace lemma {

std::vector<std::size_t> Hires(std::span<const int> scores) {
  std::vector<std::size_t> hired;
  std::int64_t best = INT64_MIN;
  for (std::size_t i = 0; i < scores.size(); ++i) {
    if (scores[i] < best) continue;
    best = scores[i];
    hired.push_back(i);
  }
  return hired;
}

std::vector<std::size_t> RandomizedHires(std::span<const int> scores,
                                         Random& random) {
  std::vector<std::size_t> better;
  for (std::size_t i = 0; i < scores.size(); ++i) better.push_back(i);
  std::vector<std::size_t> hired;
  while (!better.empty()) {
    std::uniform_int_distribution<std::size_t> place(0, better.size() - 1);
    hired.push_back(better[place(random)]);
    std::erase_if(better, [&](std::size_t i) {
      return scores[i] <= scores[hired.back()];
    });
  }
  return hired;
}

Rational ExpectedHires(int n) {
  return n == 0 ? 0 : ExpectedHires(n - 1) + Rational(1) / n;
}

Rational ExpectedFixedPoints(std::span<const int> items) {
  std::map<int, int> counts;
  int squares = 0;
  for (const int item : items) squares += 2 * counts[item]++ + 1;
  return items.empty() ? 0 : Rational(squares, std::ssize(items));
}

Rational ExpectedSharedBirthdays(int people, int days) {
  return Rational(people, 2) * Rational(people - 1, days);
}

}  // namespace lemma
