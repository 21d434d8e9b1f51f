// Probability bounds: exact where the tree of draws is small, sampled
// elsewhere.
//
//   judge.ForAll(cases, [&](const Size& in) {
//     const auto orders = Outcomes(judge, Shuffled, in, {.right = 1.0 / 6,
//     .wrong = 1.0 / 5}); orders.ExpectExactly(Ratio(1, 6), IsSorted, "the
//     sorted order comes out");
//   });
//
// The same code serves both ways. docs/probability.md has the guarantees.

#ifndef GRADER_ENGINE_CHANCE_H_
#define GRADER_ENGINE_CHANCE_H_

#include <gmpxx.h>

#include <cstdint>
#include <string>
#include <vector>

#include "grader/engine/judge.h"

namespace lemma {

// Name the type in declarations: `auto` would keep an unevaluated expression.
using Fraction = mpq_class;

Fraction Ratio(const mpz_class& numerator, const mpz_class& denominator);

// How large a sample must be: enough to refute, 999 times in 1000, code whose
// probability is `wrong` against the bound `right`. For an expectation, give
// both as shares of its cap.
struct Sampling {
  double right = 0;
  double wrong = 0;
  // A tree of draws with more leaves than this is sampled.
  std::uint64_t max_leaves = 6000;
};

namespace engine {

enum class Relation { kAtMost, kAtLeast, kExactly };

struct EncodedOutcomes {
  std::vector<std::pair<std::string, Fraction>> shares;
  std::uint64_t trials = 0;
};

// To four digits.
std::string ShowRoughly(double value);

// What the search wants of a test at present; see trial.h.
bool IsScouting(Judge& judge);
bool IsScreening(Judge& judge);
// With which one sampled comparison may wrongly fail.
double ErrorChance(Judge& judge);

EncodedOutcomes Explore(Judge& judge, const char* probe,
                        const EncodedInput& input, const Sampling& sampling);

// With no trials the value is exact.
void CompareChance(Judge& judge, const Fraction& value, std::uint64_t trials,
                   Relation relation, const Fraction& bound,
                   const std::string& event);
void CompareMean(Judge& judge, const Fraction& value, std::uint64_t trials,
                 Relation relation, const Fraction& bound, const Fraction& cap,
                 const std::string& quantity);

}  // namespace engine

// The answers of a probe to one input, over all that the coin can do.
template <typename Out>
class Distribution {
 public:
  struct Outcome {
    Out value;
    Fraction share;  // its probability, or its part of the sample
  };

  Distribution(Judge& judge, const engine::EncodedOutcomes& encoded)
      : judge_(judge), trials_(encoded.trials) {
    for (const auto& [bytes, share] : encoded.shares) {
      outcomes_.push_back({Judge::Answer<Out>(bytes), share});
      total_weight_ = lcm(total_weight_, share.get_den());
    }
    for (const auto& [bytes, share] : encoded.shares)
      weights_.emplace_back(total_weight_ / share.get_den() * share.get_num());
  }

  bool exact() const { return trials_ == 0; }
  // Each distinct answer once: for what must hold on every draw.
  const std::vector<Outcome>& outcomes() const { return outcomes_; }

  // The probability that happens(out). `event` is a clause: "keys 0 and 3
  // collide". An event chosen by looking at the outcomes voids the guarantee:
  // test every candidate.
  template <typename Happens>
  void ExpectAtMost(const Fraction& bound, const Happens& happens,
                    const std::string& event) const {
    engine::CompareChance(judge_, Share(happens), trials_,
                          engine::Relation::kAtMost, bound, event);
  }
  template <typename Happens>
  void ExpectAtLeast(const Fraction& bound, const Happens& happens,
                     const std::string& event) const {
    engine::CompareChance(judge_, Share(happens), trials_,
                          engine::Relation::kAtLeast, bound, event);
  }
  template <typename Happens>
  void ExpectExactly(const Fraction& bound, const Happens& happens,
                     const std::string& event) const {
    engine::CompareChance(judge_, Share(happens), trials_,
                          engine::Relation::kExactly, bound, event);
  }

  // The expectation of value(out) >= 0. `quantity` is a noun: "the number of
  // hires". Samples are cut off at `cap`. For an upper bound any cap above it
  // is sound; for the other two, no right solution may exceed the cap.
  template <typename Value>
  void ExpectMeanAtMost(const Fraction& bound, const Fraction& cap,
                        const Value& value, const std::string& quantity) const {
    engine::CompareMean(judge_, Mean(value, cap), trials_,
                        engine::Relation::kAtMost, bound, cap, quantity);
  }
  template <typename Value>
  void ExpectMeanAtLeast(const Fraction& bound, const Fraction& cap,
                         const Value& value,
                         const std::string& quantity) const {
    engine::CompareMean(judge_, Mean(value, cap), trials_,
                        engine::Relation::kAtLeast, bound, cap, quantity);
  }
  template <typename Value>
  void ExpectMeanExactly(const Fraction& bound, const Fraction& cap,
                         const Value& value,
                         const std::string& quantity) const {
    engine::CompareMean(judge_, Mean(value, cap), trials_,
                        engine::Relation::kExactly, bound, cap, quantity);
  }

 private:
  template <typename Happens>
  Fraction Share(const Happens& happens) const {
    mpz_class sum = 0;
    for (std::size_t i = 0; i < outcomes_.size(); ++i) {
      if (happens(outcomes_[i].value)) sum += weights_[i];
    }
    return Ratio(sum, total_weight_);
  }

  template <typename Value>
  Fraction Mean(const Value& value, const Fraction& cap) const {
    Fraction mean = 0;
    for (const Outcome& outcome : outcomes_) {
      const Fraction x = value(outcome.value);
      mean += outcome.share * (exact() || x < cap ? x : cap);
    }
    return mean;
  }

  Judge& judge_;
  std::uint64_t trials_;
  std::vector<Outcome> outcomes_;
  // The shares over a common denominator, in which form they add up far faster.
  std::vector<mpz_class> weights_;
  mpz_class total_weight_ = 1;
};

// For use inside a claim's test. Fails it if the same draws give different
// answers, so the answer must hold no figure from a Meter.
template <typename In, typename Out>
Distribution<Out> Outcomes(Judge& judge, Probe<In, Out> probe,
                           const Given<In>& in, const Sampling& sampling) {
  return Distribution<Out>(
      judge,
      engine::Explore(judge, probe.name, engine::EncodeInput(in), sampling));
}

// The answer when the first draws are all 0. Any finite run of draws can
// happen, so a Las Vegas algorithm must survive it.
template <typename In, typename Out>
Out AfterZeros(Judge& judge, Probe<In, Out> probe, const Given<In>& in,
               std::size_t zeros, std::uint64_t steps_per_zero) {
  engine::EncodedInput input = engine::EncodeInput(in);
  wire::Request request = {probe.name};
  request.calls.push_back(
      {std::move(input.bytes), input.step_budget + zeros * steps_per_zero,
       judge.rng().Next(), std::vector<std::uint64_t>(zeros)});
  return Judge::Answer<Out>(judge.AskAll(std::move(request))[0].payload);
}

}  // namespace lemma

#endif  // GRADER_ENGINE_CHANCE_H_
