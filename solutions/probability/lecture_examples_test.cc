// The numbers of this unit's worked examples that no property pins.

#include <gtest/gtest.h>

#include <algorithm>

#include "exercises/probability/hiring/hiring.h"
#include "exercises/probability/random_variables/random_variables.h"
#include "exercises/probability/shuffle/shuffle.h"
#include "solutions/by_hand/draws.h"
#include "solutions/by_hand/row.h"

namespace lemma {
namespace {

TEST(Lecture, Shuffle) {
  Rows table;
  for (const Leaf& leaf : Leaves([](Random& random) {
         std::vector items = {1, 2, 3};
         Shuffle(items, random);
         return Row(items);
       }))
    table.push_back(
        Cells(leaf.draws.at(0), 1 + leaf.draws.at(1), "|", leaf.outcome));
  EXPECT_EQ(table, (Rows{"0 1 | 1 2 3", "0 2 | 1 3 2", "1 1 | 2 1 3",
                         "1 2 | 2 3 1", "2 1 | 3 2 1", "2 2 | 3 1 2"}));

  const auto with_any_place = Leaves([](Random& random) {
    std::vector items = {1, 2, 3};
    for (int& item : items) std::swap(item, items[random.Below(3)]);
    return Row(items);
  });
  for (const char* order : {"1 3 2", "2 1 3", "2 3 1"})
    EXPECT_EQ(ChanceOf(order, with_any_place), Rational(5, 27)) << order;
  for (const char* order : {"1 2 3", "3 1 2", "3 2 1"})
    EXPECT_EQ(ChanceOf(order, with_any_place), Rational(4, 27)) << order;
}

TEST(Lecture, Hiring) {
  std::vector scores = {10, 20, 30};
  Rows table;
  do {
    table.push_back(
        Row(Hires(scores), [&](std::size_t i) { return scores[i]; }));
  } while (std::next_permutation(scores.begin(), scores.end()));
  EXPECT_EQ(table, (Rows{"10 20 30", "10 30", "20 30", "20 30", "30", "30"}));

  const auto chance_of_hire = [&](std::size_t place) {
    return Mean(Leaves([&](Random& random) {
      return Cells(std::ranges::count(RandomizedHires(scores, random), place));
    }));
  };
  EXPECT_EQ(chance_of_hire(2), 1);
  EXPECT_EQ(chance_of_hire(1), Rational(1, 2));
  EXPECT_EQ(chance_of_hire(0), Rational(1, 3));
}

Rational ChanceOfValue(const Experiment& experiment, int value) {
  Variable indicator;
  for (const int x : experiment.x) indicator.push_back(x == value);
  return Expectation(experiment.space, indicator);
}

TEST(Lecture, RandomVariables) {
  const auto parts = Leaves([](Random& random) {
    const bool faulty = random.Below(100) == 0;
    const bool flagged = random.Below(10) < (faulty ? 9 : 1);
    return Cells(faulty ? "faulty" : "sound", flagged ? "flagged" : "passed");
  });
  EXPECT_EQ(1000 * ChanceOf("faulty flagged", parts), 9);
  EXPECT_EQ(1000 * ChanceOf("faulty passed", parts), 1);
  EXPECT_EQ(1000 * ChanceOf("sound flagged", parts), 99);
  EXPECT_EQ(1000 * ChanceOf("sound passed", parts), 891);

  // The first coin is heads, the second is, and they agree.
  const auto events = Leaves([](Random& random) {
    const bool first = random.Below(2) == 1;
    const bool second = random.Below(2) == 1;
    return Cells(first, second, first == second);
  });
  for (const char* holding : {"1 1 1", "1 0 0", "0 1 0", "0 0 1"})
    EXPECT_EQ(ChanceOf(holding, events), Rational(1, 4)) << holding;

  const Experiment markov = TightForMarkov(1, 4);
  EXPECT_EQ(ChanceOfValue(markov, 4), Rational(1, 4));
  EXPECT_EQ(ChanceOfValue(markov, 0), Rational(3, 4));
  const Experiment chebyshev = TightForChebyshev(1, 2);
  EXPECT_EQ(ChanceOfValue(chebyshev, -2), Rational(1, 8));
  EXPECT_EQ(ChanceOfValue(chebyshev, 0), Rational(3, 4));
  EXPECT_EQ(ChanceOfValue(chebyshev, 2), Rational(1, 8));
}

}  // namespace
}  // namespace lemma
