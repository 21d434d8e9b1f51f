// The numbers of this unit's worked examples that no property pins.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>

#include "exercises/streams/count_min/count_min.h"
#include "exercises/streams/heavy_hitters/heavy_hitters.h"
#include "exercises/streams/majority/majority.h"
#include "exercises/streams/misra_gries/misra_gries.h"
#include "solutions/by_hand/draws.h"
#include "solutions/by_hand/row.h"

namespace lemma {
namespace {

using Keys = std::vector<std::uint64_t>;

std::string Counters(const Summary& summary) {
  return Row(summary.counters, [](const auto& counter) {
    return Cells(counter.first) + ":" + Cells(counter.second);
  });
}

// The k counters after each key.
Rows History(std::size_t k, const Keys& keys) {
  Summary summary = {k};
  Rows history;
  for (const std::uint64_t key : keys) {
    Add(summary, key);
    history.push_back(Counters(summary));
  }
  return history;
}

TEST(Lecture, FrequentItems) {
  Vote vote;
  Keys seen;
  Rows columns;
  for (const std::uint64_t key : {1, 1, 2, 3, 2, 2, 2}) {
    Cast(vote, key);
    seen.push_back(key);
    const std::optional<std::uint64_t> majority = Majority(seen);
    columns.push_back(
        Cells(vote.candidate, vote.lead, majority ? Cells(*majority) : "none"));
  }
  EXPECT_EQ(columns, (Rows{"1 1 1", "1 2 1", "1 1 1", "1 0 none", "2 1 none",
                           "2 2 none", "2 3 2"}));

  const Keys stream = {1, 1, 2, 3, 1, 4, 5, 1};
  EXPECT_EQ(std::ranges::count(stream, 1U), 4);
  EXPECT_EQ(Rational(std::ssize(stream), 2 + 1), Rational(8, 3));
  EXPECT_EQ(History(2, stream), (Rows{"1:1", "1:2", "1:2 2:1", "1:1", "1:2",
                                      "1:2 4:1", "1:1", "1:2"}));

  const auto merged = [](std::size_t k) {
    return Counters(
        Merge(Summary{k, {{1, 5}, {2, 2}}}, Summary{k, {{1, 1}, {3, 3}}}));
  };
  EXPECT_EQ(merged(3), "1:6 2:2 3:3");  // With room for all, just the sum.
  EXPECT_EQ(merged(2), "1:4 3:1");
}

TEST(Lecture, HeavyHitters) {
  const Keys stream = {1, 1, 2, 3, 4, 5, 1, 1, 6, 1};
  const double n = stream.size();
  EXPECT_EQ(Cells(n, n / 2, n / 2 - 0.25 * n), "10 5 2.5");
  EXPECT_EQ(std::ranges::count(stream, 1U), 5);
  const Rows history = History(4, stream);
  EXPECT_EQ(history[4], "1:2 2:1 3:1 4:1");
  EXPECT_EQ(history[5], "1:1");
  EXPECT_EQ(history.back(), "1:4 6:1");
  const auto hitters = MakeHeavyHitters(2, 0.25);
  for (const std::uint64_t key : stream) hitters->Add(key);
  EXPECT_EQ(
      Row(hitters->List(),
          [](Hitter hitter) { return Cells(hitter.key, hitter.estimate); }),
      "1 4");

  // Too few counters.
  EXPECT_EQ(History(2, {1, 1, 2, 3}), (Rows{"1:1", "1:2", "1:2 2:1", "1:1"}));
  EXPECT_EQ(History(2, {1, 2, 3}).back(), "");
}

TEST(Lecture, CountMin) {
  const SketchSize size = CountMinSize(0.001, 0.001);
  EXPECT_EQ(Cells(size.depth, size.width), "10 2000");

  // A third key shares a column with one of two crushing keys, in every row.
  const auto chance_of_failure = [](SketchSize shape) {
    const HashFamily fully_random = [](std::uint64_t m, Random& random) {
      const std::array slots = {random.Below(m), random.Below(m),
                                random.Below(m)};
      return [slots](std::uint64_t key) { return slots.at(key); };
    };
    return Mean(Leaves([&](Random& random) {
      CountMin sketch = MakeCountMin(shape, fully_random, random);
      Update(sketch, 0, 1);
      Update(sketch, 1, 1);
      return Cells(Estimate(sketch, 2) > 0);
    }));
  };
  EXPECT_EQ(chance_of_failure({.width = 4, .depth = 1}), Rational(7, 16));
  EXPECT_EQ(chance_of_failure(CountMinSize(0.5, 0.3)), Rational(49, 256));
}

}  // namespace
}  // namespace lemma
