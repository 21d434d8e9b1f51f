#include "grader/engine/statistics.h"

#include <gtest/gtest.h>

#include <cmath>

namespace lemma::engine {
namespace {

// The chance that a coin of this bias is refuted, summed from the definition.
template <typename Test>
double ChanceOfRefuting(int trials, double bias, const Test& refutes) {
  double chance = 0;
  for (int hits = 0; hits <= trials; ++hits) {
    if (!refutes(hits)) continue;
    chance += std::exp(std::lgamma(trials + 1) - std::lgamma(hits + 1) -
                       std::lgamma(trials - hits + 1) + hits * std::log(bias) +
                       (trials - hits) * std::log1p(-bias));
  }
  return chance;
}

TEST(Statistics, BothErrorsStayWithinTheirBounds) {
  for (const auto& pair :
       {std::pair(0.5, 0.6), {1.0 / 6, 5.0 / 27}, {0.01, 0.02}, {0.25, 0.5}}) {
    const double right = pair.first;
    const int trials = static_cast<int>(TrialsToTell(right, pair.second));
    const auto by_hits = [&](int hits) {
      return TooManyHits(hits, trials, right);
    };
    const auto by_mean = [&](int hits) {
      return MeanTooHigh(1.0 * hits / trials, trials, right);
    };
    EXPECT_LE(ChanceOfRefuting(trials, right, by_hits), kFalseFailureChance);
    EXPECT_LE(ChanceOfRefuting(trials, right, by_mean), kFalseFailureChance);
    EXPECT_GE(ChanceOfRefuting(trials, pair.second, by_hits), 1 - kMissChance);
    EXPECT_GE(ChanceOfRefuting(trials, pair.second, by_mean), 1 - kMissChance);
  }
  EXPECT_DOUBLE_EQ(kMaxComparisons * kFalseFailureChance, 1e-9);
}

TEST(Statistics, OneHitRefutesTheImpossible) {
  EXPECT_TRUE(TooManyHits(1, 1000, 0));
  EXPECT_FALSE(TooManyHits(0, 1000, 0));
  EXPECT_FALSE(TooManyHits(1000, 1000, 1));
}

TEST(Statistics, SampleSizesAreThoseInTheManual) {
  EXPECT_EQ(TrialsToTell(0.5, 0.6), TrialsToTell(0.5, 0.4));
  EXPECT_EQ(TrialsToTell(0.5, 0.6), 3573);
  EXPECT_EQ(TrialsToTell(0.25, 0.5), 513);
  EXPECT_EQ(TrialsToTell(1.0 / 6, 5.0 / 27), 60795);
  EXPECT_EQ(TrialsToTell(0.01, 0.02), 19822);
}

}  // namespace
}  // namespace lemma::engine
