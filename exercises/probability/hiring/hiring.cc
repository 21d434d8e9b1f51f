#include "exercises/probability/hiring/hiring.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::vector<std::size_t> Hires(std::span<const int> scores) { NotStarted(); }

std::vector<std::size_t> RandomizedHires(std::span<const int> scores,
                                         Random& random) {
  NotStarted();
}

Rational ExpectedHires(int n) { NotStarted(); }

Rational ExpectedFixedPoints(std::span<const int> items) { NotStarted(); }

Rational ExpectedSharedBirthdays(int people, int days) { NotStarted(); }

}  // namespace lemma
