// The numbers of this unit's worked examples that no property pins.

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "exercises/randomized/karger/karger.h"
#include "exercises/randomized/max_sat/max_sat.h"
#include "exercises/randomized/quickselect/quickselect.h"
#include "exercises/randomized/quicksort/quicksort.h"
#include "exercises/randomized/random_majority/random_majority.h"
#include "solutions/by_hand/draws.h"
#include "solutions/by_hand/row.h"

namespace lemma {
namespace {

// Keys whose labels are their values, and the pairs of them that were compared.
struct List : Key::Order {
  List(std::initializer_list<std::size_t> values) {
    for (const std::size_t value : values) keys.emplace_back(*this, value);
  }
  std::weak_ordering Compare(std::size_t a, std::size_t b) override {
    if (a != b)
      pairs.insert(Cells(std::min(a, b)) + "-" + Cells(std::max(a, b)));
    return a <=> b;
  }
  std::vector<Key> keys;
  std::set<std::string> pairs;
};

TEST(Lecture, Quicksort) {
  const auto runs = Leaves([](Random& random) {
    List list = {2, 3, 1};
    Quicksort(list.keys, random);
    return Row(list.pairs);
  });
  for (const Leaf& run : runs)  // The first draw 0 is the pivot 2.
    EXPECT_EQ(run.outcome, run.draws.at(0) == 0 ? "1-2 2-3" : "1-2 1-3 2-3");
  EXPECT_EQ(ChanceOf("1-2 1-3 2-3", runs), Rational(2, 3));

  const auto mean = [](std::initializer_list<std::size_t> values) {
    return Mean(Leaves([&](Random& random) {
      List list(values);
      Quicksort(list.keys, random);
      return Cells(list.pairs.size());
    }));
  };
  EXPECT_EQ(mean({2, 3, 1}), Rational(8, 3));
  EXPECT_EQ(mean({2, 4, 1, 3}), Rational(29, 6));
}

TEST(Lecture, Quickselect) {
  const auto runs = [](std::size_t k) {
    return Leaves([k](Random& random) {
      List list = {30, 10, 20};
      Select(list.keys, k, random);
      return Cells(list.pairs.size());
    });
  };
  for (const Leaf& run : runs(1))  // The first draw 0 is the pivot 30.
    EXPECT_EQ(run.outcome, run.draws.at(0) == 0 ? "3" : "2");
  EXPECT_EQ(Mean(runs(1)), Rational(7, 3));
  for (const Leaf& run : runs(2))
    EXPECT_EQ(run.outcome, run.draws.at(0) == 2 ? "2" : "3");
  EXPECT_EQ(Mean(runs(2)), Rational(8, 3));

  const auto medians = Leaves([](Random& random) {
    List list = {40, 10, 30, 20};
    return Cells(Median(list.keys, random).label());
  });
  EXPECT_EQ(ChanceOf("20", medians), 1);
}

TEST(Lecture, RandomMajority) {
  const auto runs = [](const List& list, int rounds) {
    return Leaves([&](Random& random) {
      const std::optional<Key> found = FindMajority(list.keys, rounds, random);
      return found ? Cells(found->label()) : "none";
    });
  };
  const List five = {7, 3, 7, 5, 7};
  EXPECT_EQ(Row(runs(five, 1), &Leaf::outcome), "7 none 7 none 7");
  EXPECT_EQ(ChanceOf("7", runs(five, 1)), Rational(3, 5));
  EXPECT_LT(ChanceOf("none", runs(five, 2)), Rational(1, 4));
  EXPECT_EQ(ChanceOf("none", runs({7, 3, 7, 5}, 1)), 1);
}

TEST(Lecture, Karger) {
  const auto runs = [](const Graph& graph, std::uint64_t count) {
    return Leaves(
        [&](Random& random) { return Row(BestCut(graph, count, random)); });
  };
  const auto square =
      runs({4, {{0, 1, 2}, {1, 2, 1}, {3, 2, 2}, {0, 3, 1}}}, 1);
  EXPECT_EQ(ChanceOf("1 1 0 0", square), Rational(1, 3));
  std::set<std::uint64_t> sparing;
  for (const Leaf& run : square) {
    if (run.outcome == "1 1 0 0") sparing.insert(run.draws.at(0));
  }
  EXPECT_EQ(Rational(std::ssize(sparing), square.back().draws.at(0) + 1),
            Rational(4, 6));
  const Graph triangle = {3, {{0, 1, 1}, {1, 2, 2}, {2, 0, 1}}};
  EXPECT_EQ(ChanceOf("1 0 0", runs(triangle, 1)), Rational(2, 4));

  // On a cycle of equal weights the bound p is met.
  const Graph cycle = {4, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {3, 0, 1}}};
  const Rational miss = 1 - ChanceOf("1 1 0 0", runs(cycle, 1));
  EXPECT_EQ(miss * miss, Rational(25, 36));
  EXPECT_EQ(RunsFor(4, 100), 28U);
  EXPECT_EQ(std::ceil(std::log(0.01) / std::log(5.0 / 6)), 26);
}

TEST(Lecture, MaxSat) {
  const auto scores = [](const Clause& clause) {
    return Leaves([&](Random& random) {
      return Cells(CountSatisfied({3, {clause}}, RandomAssignment(3, random)));
    });
  };
  const auto first = scores({{0, false}});
  const auto second = scores({{0, true}, {1, false}});
  const auto third = scores({{0, true}, {1, true}, {2, false}});
  // From false false false to true true true; 0 is a broken clause.
  EXPECT_EQ(Row(first, &Leaf::outcome), "0 0 0 0 1 1 1 1");
  EXPECT_EQ(Row(second, &Leaf::outcome), "1 1 1 1 0 0 1 1");
  EXPECT_EQ(Row(third, &Leaf::outcome), "1 1 1 1 1 1 0 1");
  EXPECT_EQ(Mean(first), Rational(1, 2));
  EXPECT_EQ(Mean(second), Rational(3, 4));
  EXPECT_EQ(Mean(third), Rational(7, 8));
}

}  // namespace
}  // namespace lemma
