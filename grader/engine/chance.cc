#include "grader/engine/chance.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <deque>
#include <map>

#include "grader/base/text.h"
#include "grader/engine/oracle_work.h"
#include "grader/engine/statistics.h"
#include "grader/engine/trial.h"

namespace lemma {

Fraction Ratio(const mpz_class& numerator, const mpz_class& denominator) {
  if (denominator == 0) throw std::domain_error("a ratio over 0");
  Fraction ratio(numerator, denominator);
  ratio.canonicalize();
  return ratio;
}

namespace engine {
namespace {

constexpr std::size_t kBatchCalls = 512;
constexpr std::size_t kRepeats = 12;
constexpr std::uint64_t kScreeningTrials = 48;
constexpr std::uint64_t kWorkForSuspect = 150'000'000;
constexpr std::size_t kMaxOutcomeBytes = 16 << 20;

// A tree that is too large, with paths that differ by this many draws, is taken
// for endless. The claim's later inputs are then given up sooner.
constexpr std::size_t kRetrySpread = 8;
constexpr std::uint64_t kLeavesWithRetries = 100;

using Script = std::vector<std::uint64_t>;

[[noreturn]] void FailToRepeat(const std::string& source) {
  Fail(
      "the same draws gave different results. All randomness must come from "
      "the Random that you are given, " +
      (source.empty() ? "and nothing may be kept between calls"
                      : "not from " + Printable(Clipped(source, 40))));
}

class Explorer {
 public:
  Explorer(Judge& judge, const char* probe, const EncodedInput& input)
      : judge_(judge), probe_(probe), input_(input) {}

  // Runs the same draws several times. Returns the first run, with its draws.
  wire::Reply RequireRepeatable(std::size_t repeats) {
    wire::Request request = NewRequest(true);
    const std::uint64_t seed = judge_.rng().Next();
    while (request.calls.size() < repeats) Add(request, {}, seed);
    std::vector<wire::Reply> replies = judge_.AskAll(std::move(request));
    for (const wire::Reply& reply : replies) {
      if (reply.payload != replies[0].payload ||
          reply.draw_count != replies[0].draw_count)
        FailToRepeat(reply.other_randomness);
    }
    return std::move(replies[0]);
  }

  // Each run follows a script and then draws on its own, down to one leaf. The
  // turns that it did not take are the next scripts. Gives up on a large tree.
  std::optional<EncodedOutcomes> Walk(wire::Reply first,
                                      std::uint64_t max_leaves) {
    std::deque<Script> scripts = {{}};
    std::vector<wire::Reply> replies;
    replies.push_back(std::move(first));
    std::uint64_t leaves = 1;
    Fraction total = 0;
    while (!replies.empty()) {
      for (wire::Reply& reply : replies) {
        Script path = std::move(scripts.front());
        scripts.pop_front();
        fewest_draws_ = std::min(fewest_draws_, reply.draw_count);
        most_draws_ = std::max(most_draws_, reply.draw_count);
        if (reply.draw_count != reply.draws.size()) return std::nullopt;
        if (reply.draws.size() < path.size())
          FailToRepeat(reply.other_randomness);
        mpz_class odds = 1;
        for (std::size_t i = 0; i < reply.draws.size(); ++i) {
          const auto [bound, value] = reply.draws[i];
          if (value >= bound || (i < path.size() && path[i] != value))
            FailToRepeat(reply.other_randomness);
          odds *= bound;
          if (i < path.size()) continue;
          if (bound - 1 > max_leaves - leaves) return std::nullopt;
          leaves += bound - 1;
          for (path.push_back(0); path.back() < bound; ++path.back()) {
            if (path.back() != value) scripts.push_back(path);
          }
          path.back() = value;
        }
        const Fraction share(1, odds);
        total += share;
        Record(std::move(reply.payload), share);
      }
      wire::Request request = NewRequest(true);
      for (std::size_t i = 0; i < std::min(scripts.size(), kBatchCalls); ++i)
        Add(request, scripts[i], judge_.rng().Next());
      replies = judge_.AskAll(std::move(request));
    }
    if (total != 1) FailToRepeat("");
    return Finish(0);
  }

  bool seems_endless() const {
    return most_draws_ - fewest_draws_ >= kRetrySpread;
  }

  EncodedOutcomes Sample(std::uint64_t trials) {
    shares_.clear();
    held_bytes_ = 0;
    const Fraction share(1, trials);
    for (std::uint64_t done = 0; done < trials; done += kBatchCalls) {
      const std::uint64_t batch = std::min(trials - done, kBatchCalls);
      wire::Request request = NewRequest(false);
      while (request.calls.size() < batch)
        Add(request, {}, judge_.rng().Next());
      for (wire::Reply& reply : judge_.AskAll(std::move(request)))
        Record(std::move(reply.payload), share);
    }
    return Finish(trials);
  }

 private:
  wire::Request NewRequest(bool record_draws) const {
    return {probe_, record_draws};
  }

  void Add(wire::Request& request, Script script, std::uint64_t seed) const {
    request.calls.push_back({request.calls.empty() ? input_.bytes : "",
                             input_.step_budget, seed, std::move(script)});
  }

  void Record(std::string answer, const Fraction& share) {
    const auto [entry, is_new] = shares_.try_emplace(std::move(answer));
    entry->second += share;
    if (is_new) held_bytes_ += entry->first.size();
    if (held_bytes_ <= kMaxOutcomeBytes) return;
    if (judge_.trial() != nullptr) throw GaveUp();
    Fail("the answers are far larger than right ones");
  }

  EncodedOutcomes Finish(std::uint64_t trials) const {
    return {{shares_.begin(), shares_.end()}, trials};
  }

  Judge& judge_;
  const char* probe_;
  const EncodedInput& input_;
  std::map<std::string, Fraction> shares_;
  std::size_t held_bytes_ = 0;
  std::uint64_t fewest_draws_ = UINT64_MAX;
  std::uint64_t most_draws_ = 0;
};

// A sample that the search cannot afford in full is cut, as it may still prove
// a strong bias. An input that the search has singled out is worth a larger
// one.
std::uint64_t TrialsInSearch(Judge& judge, std::uint64_t trials,
                             std::uint64_t work_of_a_run) {
  const Trial& trial = *judge.trial();
  if (IsScreening(judge)) {
    trials = std::min(trials, kScreeningTrials);
  } else if (trial.call_steps >= 2 * kWorkForSuspect) {
    trials = std::clamp(kWorkForSuspect / work_of_a_run, trials, 16 * trials);
  }
  // A part of the work is kept for the claim's own checks.
  const std::uint64_t affordable =
      (trial.work_limit - std::min(trial.work_limit, judge.work())) / 4 * 3 /
      work_of_a_run;
  if (affordable < std::min(trials, kScreeningTrials)) throw GaveUp();
  return std::min(trials, affordable);
}

std::string Decimal(const Fraction& value) {
  return ShowRoughly(value.get_d());
}

std::string ShowFraction(const Fraction& value) {
  const std::string exact = value.get_str();
  if (exact.size() > 40) return "about " + Decimal(value);
  return exact.size() > 7 && value.get_den() != 1
             ? exact + " (" + Decimal(value) + ")"
             : exact;
}

// Whether the value is refuted on a side that the relation rules out.
// `too_high` judges a sample against a bound, both in [0, 1]; the low side is
// its mirror image.
template <typename TooHigh>
bool Refuted(Judge& judge, const Fraction& value, std::uint64_t trials,
             Relation relation, const Fraction& bound,
             const TooHigh& too_high) {
  const auto above = [&](const Fraction& x, const Fraction& limit) {
    if (trials == 0) return x > limit;
    judge.CountComparison();
    return x > limit && too_high(x, limit.get_d());
  };
  return (relation != Relation::kAtLeast && above(value, bound)) ||
         (relation != Relation::kAtMost && above(1 - value, 1 - bound));
}

[[noreturn]] void FailBound(const std::string& finding,
                            const std::string& found, Relation relation,
                            const Fraction& bound) {
  const std::string required = (relation == Relation::kAtMost    ? "at most "
                                : relation == Relation::kAtLeast ? "at least "
                                                                 : "exactly ") +
                               ShowFraction(bound);
  throw Failure{.message = finding + "; the theorem says " + required,
                .details = {{"theorem", required}, {"your code", found}},
                .of_chance = true};
}

}  // namespace

std::string ShowRoughly(double value) {
  std::array<char, 32> digits{};
  std::snprintf(digits.data(), digits.size(), "%.4g", value);
  return digits.data();
}

bool IsScouting(Judge& judge) {
  return judge.trial() != nullptr && judge.trial()->sample == Trial::kScout;
}

bool IsScreening(Judge& judge) {
  return judge.trial() != nullptr && judge.trial()->sample == Trial::kScreen;
}

double ErrorChance(Judge& judge) {
  if (!IsScreening(judge)) return kFalseFailureChance;
  // Among thousands of events, one would always look suspicious.
  const double crowd =
      static_cast<double>(judge.trial()->comparisons_made) / 50;
  return kFalseSuspicionChance / std::max(1.0, crowd * crowd);
}

EncodedOutcomes Explore(Judge& judge, const char* probe,
                        const EncodedInput& input, const Sampling& sampling) {
  if (!(sampling.right > 0 && sampling.right < 1 && sampling.wrong >= 0 &&
        sampling.wrong <= 1) ||
      sampling.right == sampling.wrong) {
    throw std::logic_error(
        "Sampling needs 0 < right < 1, and another value in [0, 1] for wrong");
  }
  Explorer explorer(judge, probe, input);
  if (IsScouting(judge)) {
    explorer.Sample(1);
    throw GaveUp();
  }
  const Trial* const trial = judge.trial();
  const std::size_t repeats = trial == nullptr     ? kRepeats
                              : IsScreening(judge) ? 1
                                                   : 2;
  const std::uint64_t max_leaves =
      std::clamp<std::uint64_t>(sampling.max_leaves, 1,
                                IsScreening(judge)      ? kScreeningTrials
                                : judge.retries_draws() ? kLeavesWithRetries
                                                        : UINT64_MAX);
  const std::uint64_t work_before = judge.work();
  wire::Reply first = explorer.RequireRepeatable(repeats);
  // A request costs as much as many short runs, but holds hundreds of them.
  const std::uint64_t work_of_a_run =
      (judge.work() - work_before - kWorkPerRequest) / repeats;
  std::optional<EncodedOutcomes> exact =
      explorer.Walk(std::move(first), max_leaves);
  if (exact) return *std::move(exact);
  if (explorer.seems_endless() && !IsScreening(judge))
    judge.retries_draws() = true;
  const std::uint64_t trials = TrialsToTell(sampling.right, sampling.wrong);
  return explorer.Sample(
      trial == nullptr ? trials : TrialsInSearch(judge, trials, work_of_a_run));
}

void CompareChance(Judge& judge, const Fraction& value, std::uint64_t trials,
                   Relation relation, const Fraction& bound,
                   const std::string& event) {
  const auto hits = [trials](const Fraction& share) {
    return Fraction(share * trials).get_num().get_ui();
  };
  const auto too_high = [&](const Fraction& share, double limit) {
    return TooManyHits(hits(share), trials, limit, ErrorChance(judge));
  };
  if (!Refuted(judge, value, trials, relation, bound, too_high)) return;
  if (trials == 0)
    FailBound(event + " with probability " + ShowFraction(value),
              ShowFraction(value) + ", over all draws", relation, bound);
  FailBound(Text(event, " in ", hits(value), " of ", trials, " runs"),
            Decimal(value) + ", too far off to be bad luck", relation, bound);
}

void CompareMean(Judge& judge, const Fraction& value, std::uint64_t trials,
                 Relation relation, const Fraction& bound, const Fraction& cap,
                 const std::string& quantity) {
  if (cap <= 0 || bound > cap)
    throw std::logic_error("the cap on " + quantity +
                           " must be positive and no less than its bound");
  const auto too_high = [&](const Fraction& mean, double limit) {
    return MeanTooHigh(mean.get_d(), trials, limit, ErrorChance(judge));
  };
  if (!Refuted(judge, value / cap, trials, relation, bound / cap, too_high))
    return;
  if (trials == 0)
    FailBound(quantity + " has expectation " + ShowFraction(value),
              ShowFraction(value) + ", over all draws", relation, bound);
  FailBound(
      Text(quantity, " averages ", Decimal(value), " over ", trials, " runs"),
      Decimal(value) + ", too far off to be bad luck", relation, bound);
}

}  // namespace engine
}  // namespace lemma
