#include "grader/engine/events.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "grader/engine/statistics.h"

namespace lemma::engine {
namespace {

using Draw = std::function<Entries(Rng&)>;

// Whether some event of a first sample is still too frequent in a second.
bool Refuted(UniformLaw law, const Draw& draw, std::uint64_t seed = 1,
             double error_chance = kFalseFailureChance) {
  constexpr std::size_t kRuns = 600;
  law.name = [](std::size_t i) { return std::to_string(i); };
  Rng rng(seed);
  std::vector<Entries> runs(kRuns);
  for (Entries& run : runs) run = draw(rng);
  const std::vector<Event> events = SuspiciousEvents(law, runs);
  for (Entries& run : runs) run = draw(rng);
  return std::ranges::any_of(events, [&](const Event& event) {
    double hits = 0;
    for (const Entries& run : runs)
      hits += static_cast<double>(event.hits(run));
    const std::size_t trials = kRuns * event.trials;
    return MeanTooHigh(hits / static_cast<double>(trials), trials, event.chance,
                       error_chance);
  });
}

Entries Shuffled(std::size_t n, Rng& rng) {
  Entries order(n);
  std::iota(order.begin(), order.end(), 0);
  rng.Shuffle(order);
  return order;
}

Entries Digits(const UniformLaw& law, Rng& rng) {
  Entries digits;
  while (digits.size() < law.count) {
    const Entries next =
        law.permutations
            ? Shuffled(law.ranges[0], rng)
            : Entries{rng.Below(law.ranges[digits.size() % law.ranges.size()])};
    digits.insert(digits.end(), next.begin(), next.end());
  }
  return digits;
}

// A stated chance that was too small would show even at this mild level.
TEST(Events, UniformEntriesAreNotRefuted) {
  const std::vector<UniformLaw> laws = {{{1}, 3},
                                        {{2}, 70},
                                        {{3}, 9},
                                        {{10}, 20},
                                        {{UINT64_MAX - 58}, 4},
                                        {{1, 2}, 2},
                                        {{100, 101}, 2},
                                        {{1}, 3, true},
                                        {{2}, 8, true},
                                        {{3}, 9, true},
                                        {{9}, 27, true},
                                        {{200}, 200, true}};
  for (const UniformLaw& law : laws) {
    for (std::uint64_t seed = 0; seed < 5; ++seed)
      EXPECT_FALSE(Refuted(
          law, [&law](Rng& rng) { return Digits(law, rng); }, seed, 1e-5))
          << law.ranges[0] << " " << law.count;
  }
}

TEST(Events, ShufflesWithTheUsualFaultsAreRefuted) {
  const UniformLaw law = {{200}, 200, true};
  const auto swapping =
      [](const std::function<std::size_t(std::size_t, Rng&)>& partner) {
        return [partner](Rng& rng) {
          Entries order(200);
          std::iota(order.begin(), order.end(), 0);
          for (std::size_t i = 1; i < order.size(); ++i)
            std::swap(order[i], order[partner(i, rng)]);
          return order;
        };
      };
  EXPECT_TRUE(Refuted(
      law, swapping([](std::size_t, Rng& rng) { return rng.Below(200); })));
  EXPECT_TRUE(Refuted(
      law, swapping([](std::size_t i, Rng& rng) { return rng.Below(i); })));
  EXPECT_TRUE(Refuted(law, swapping([](std::size_t i, Rng& rng) {
                        return rng.Below(256) % (i + 1);
                      })));
}

TEST(Events, APermutationThatIsAShiftOfAnotherIsRefuted) {
  EXPECT_TRUE(Refuted({{200}, 400, true}, [](Rng& rng) {
    Entries both = Shuffled(200, rng);
    const std::size_t shift = rng.Below(200);
    for (std::size_t i = 0; i < 200; ++i)
      both.push_back(both[(i + shift) % 200]);
    return both;
  }));
}

TEST(Events, EntriesThatDependOnOthersAreRefuted) {
  const auto with = [](const UniformLaw& law,
                       const std::function<void(Entries&)>& derive) {
    return Refuted(law, [&](Rng& rng) {
      Entries digits = Digits(law, rng);
      derive(digits);
      return digits;
    });
  };
  EXPECT_TRUE(
      with({{1009}, 90}, [](Entries& x) { x[64] = (x[0] + 5) % 1009; }));
  EXPECT_TRUE(with({{1009}, 20}, [](Entries& x) {
    x[12] = (2 * x[11] + 1009 - x[10]) % 1009;
  }));
  EXPECT_TRUE(with({{(1UL << 40) + 15}, 2}, [](Entries& x) { x[1] &= ~64UL; }));
  EXPECT_TRUE(with({{2}, 40}, [](Entries& x) { x[33] = x[2] ^ x[9] ^ x[20]; }));
}

}  // namespace
}  // namespace lemma::engine
