#include "grader/engine/search/examiner.h"

#include <algorithm>
#include <bit>

#include "grader/engine/oracle_work.h"
#include "grader/engine/property.h"

namespace lemma::search {
namespace {

using engine::Claim;
using engine::Trial;
using wire::Ending;

constexpr std::uint64_t kWorkPerNode = 40;

constexpr std::uint64_t kWorkPerRecipe = 600;
constexpr std::size_t kMostNodes = 600;
// An input with such limits was made costly on purpose.
constexpr std::uint64_t kLeastDeliberateSteps = 13'000'000;
constexpr std::size_t kMostInputBytes = 6 << 20;
constexpr std::size_t kLargestKeptBytes = 4000;

constexpr int kMostFalseAlarms = 12;
constexpr std::uint64_t kFullPerScreening = 30;  // in work
constexpr int kMostExtensions = 10;
// A budget up to this is cheap enough to run out for the sake of an endless
// loop.
constexpr std::uint64_t kSmallBudget = 8'000'000;
// One that the input's type states may stand in the header.
constexpr std::uint64_t kSmallStatedBudget = 24'000'000;
constexpr std::size_t kSmallBytes = 300;

double Share(std::uint64_t used, std::uint64_t allowed) {
  return static_cast<double>(used) / static_cast<double>(allowed + 1);
}

}  // namespace

Examiner::Examiner(Judge& judge, const Quarry& quarry)
    : judge_(judge), quarry_(quarry), comparisons_left_(quarry.comparisons) {}

template <typename Visit>
void Examiner::ForEachCeiling(Recipe& recipe, Limits limits,
                              const Visit& visit) {
  const auto walk = [&](const auto& self, const Recipe& node,
                        const Shape& shape) -> void {
    if (shape.kind == Shape::kNumber)
      visit(ceilings_[{std::bit_width(limits.steps), &shape}], node.value);
    for (std::size_t i = 0;
         shape.kind == Shape::kRecord && i < shape.parts.size(); ++i)
      self(self, node.parts[i], shape.parts[i]);
  };
  walk(walk, recipe, quarry_.type().shape);
}

bool Examiner::LooksTooCostly(Recipe& recipe, Limits limits) {
  bool costly = false;
  ForEachCeiling(
      recipe, limits, [&](const Ceiling& ceiling, std::uint64_t value) {
        costly = costly || (value > ceiling.fits && value >= ceiling.fails);
      });
  // Now and then one is run all the same, in case the blame was misplaced.
  return costly && ++skipped_ % 64 != 0;
}

void Examiner::LearnCost(Recipe& recipe, Limits limits, bool fits) {
  ForEachCeiling(recipe, limits, [fits](Ceiling& ceiling, std::uint64_t value) {
    if (fits) ceiling.fits = std::max(ceiling.fits, value);
    if (fits && value >= ceiling.fails) ceiling.fails = UINT64_MAX;
    if (!fits && value > ceiling.fits && value > 8)
      ceiling.fails = std::min(ceiling.fails, value);
  });
}

std::optional<Examiner::Candidate> Examiner::Prepare(Recipe recipe,
                                                     Limits limits) {
  const std::uint64_t work_before = judge_.work();
  const engine::InputType& type = quarry_.type();
  std::optional<Expansion> expansion =
      Expand(recipe, type.shape, limits.numbers, judge_.work());

  if (!expansion || expansion->bytes.size() > kMostInputBytes)
    return std::nullopt;

  Candidate candidate = {{.recipe = std::move(recipe),
                          .numbers = expansion->numbers,
                          .units = expansion->numbers}};
  bool valid = false;
  const bool finished = engine::RunBounded(
      engine::kOwnStepsPerWork * limits.steps, judge_.work(), [&] {
        std::optional<engine::EncodedInput> input =
            type.repaired(std::move(expansion->bytes));
        if (!input || input->bytes.size() > kMostInputBytes) return;
        if (quarry_.span && !quarry_.span->Covers(input->bytes, type.shape))
          return;
        if (!quarry_.has_own_test() &&
            !engine::MeetsConstraints(quarry_.claims[0]->probe, input->bytes))
          return;
        candidate.input = std::move(input->bytes);
        candidate.budget = input->step_budget;
        for (const Claim* claim : quarry_.claims) {
          const auto& allowance = candidate.allowances.emplace_back(
              claim->bound ? claim->bound->allowance(candidate.input)
                           : std::nullopt);
          if (!allowance ||
              (candidate.bound && allowance->steps >= candidate.budget))
            continue;
          candidate.bound = candidate.allowances.size() - 1;
          candidate.budget = allowance->steps;
          candidate.units = allowance->units;
        }
        valid = true;
      });
  too_costly_ = !finished;
  if (!finished) LearnCost(candidate.recipe, limits, false);
  if (!valid) return std::nullopt;
  candidate.work = judge_.work() - work_before;
  return candidate;
}

bool Examiner::IsValid(const Recipe& recipe, std::uint64_t most_numbers) {
  return Prepare(recipe, {most_numbers, 100'000 + 300 * most_numbers})
      .has_value();
}

std::vector<Observation> Examiner::Examine(std::vector<Recipe> recipes,
                                           Limits limits) {
  const OnTrial on_trial(judge_, trial_);
  std::vector<Candidate> candidates;
  too_costly_ = false;
  for (Recipe& recipe : recipes) {
    const std::size_t nodes = NodeCount(recipe);
    judge_.work() += kWorkPerRecipe + kWorkPerNode * nodes;
    if (nodes > kMostNodes + limits.steps / 5000 ||
        (limits.steps < kLeastDeliberateSteps &&
         LooksTooCostly(recipe, limits)))
      continue;
    std::optional<Candidate> candidate = Prepare(std::move(recipe), limits);
    if (candidate &&
        tried_.insert(std::hash<std::string>()(candidate->input) + limits.steps)
            .second)
      candidates.push_back(*std::move(candidate));
  }
  std::vector<Observation> observations;
  if (!quarry_.has_own_test()) {
    CallAll(candidates, limits, observations);
  } else {
    for (Candidate& candidate : candidates) {
      if (Scout(candidate, limits))
        observations.push_back(std::move(candidate));
    }
  }
  for (Observation& observation : observations) {
    if (observation.input.size() > kLargestKeptBytes && !quarry_.has_own_test())
      observation.input = {};
  }
  return observations;
}

void Examiner::CallAll(std::vector<Candidate>& candidates, Limits limits,
                       std::vector<Observation>& observations) {
  // Code that sets up much in each call needs that much more for each.
  const std::uint64_t cap =
      limits.steps +
      (least_steps_ == UINT64_MAX ? 2'000'000 : 2 * least_steps_);
  std::vector<std::uint64_t> granted(candidates.size(), cap);
  for (std::size_t next = 0; next < candidates.size();) {
    wire::Request request = {quarry_.claims[0]->probe};
    if (sets_up_) request.budgeting = wire::Budgeting::kAfterSetUp;
    for (std::size_t i = next, bytes = 0;
         i < candidates.size() && bytes < 1 << 20;
         bytes += candidates[i++].input.size()) {
      request.calls.push_back({candidates[i].input,
                               std::min(candidates[i].budget, granted[i]),
                               judge_.RngFor(candidates[i].input).Next()});
    }
    trial_ = {.oracle_steps = engine::kOwnStepsPerWork * limits.steps / 2,
              .observe = [](const wire::Reply&) {}};
    for (const wire::Reply& reply : judge_.Send(request)) {
      Candidate& candidate = candidates[next];
      const bool cut_short = reply.ending == Ending::kOutOfSteps &&
                             granted[next] < candidate.budget;
      // If the very first call is too long, the code may set something up in
      // it.
      if (reply.ending == Ending::kOutOfSteps && least_steps_ == UINT64_MAX &&
          !std::exchange(sets_up_, true))
        break;
      // Waiting for the rest would take as long each.
      if (reply.ending == Ending::kOutOfTime) return;
      if (cut_short && granted[next] == cap &&
          DeservesMoreSteps(candidate, cap)) {
        ++extensions_;
        granted[next] = candidate.budget;
        break;
      }
      if (!cut_short && reply.ending != Ending::kReturned)
        InspectFault(candidate, reply);
      too_costly_ = !Inspect(candidate, reply, limits);
      LearnCost(candidate.recipe, limits, !too_costly_);
      if (candidate.numbers < 200) previous_ = candidate.recipe;
      if (!too_costly_) observations.push_back(std::move(candidate));
      ++next;
    }
  }
}

// Without a cost bound, only a small input's budget is surely enough for right
// code.
bool Examiner::BlamesBudget(const Candidate& candidate) const {
  return candidate.budget <= (quarry_.type().states_budget ? kSmallStatedBudget
                                                           : kSmallBudget) &&
         candidate.input.size() <= kSmallBytes &&
         (quarry_.type().states_budget || !quarry_.span);
}

bool Examiner::DeservesMoreSteps(const Candidate& candidate,
                                 std::uint64_t steps) const {
  if (extensions_ >= kMostExtensions || candidate.budget > kMostCallSteps / 3)
    return false;
  if (!candidate.bound) return BlamesBudget(candidate);
  const std::uint64_t steps_per_unit =
      quarry_.claims[*candidate.bound]->bound->steps_per_unit;
  return Share(steps, steps_per_unit * candidate.units) >
         std::max(2 * highest_load_, 0.1);
}

void Examiner::InspectFault(const Candidate& candidate,
                            const wire::Reply& reply) {
  const bool draws = reply.draw_count > 0;
  if (reply.ending == Ending::kCrashed && !reply.frames.empty()) {
    Suspect(0, {Find::kAnswer, {candidate.recipe}}, false);
    if (previous_)
      Suspect(0, {Find::kAnswer, {*previous_, candidate.recipe}}, false);
  } else if (reply.ending == Ending::kOutOfSteps && candidate.bound) {
    Suspect(*candidate.bound, {Find::kSlow, {candidate.recipe}}, draws);
  } else if (reply.ending == Ending::kOutOfSteps && BlamesBudget(candidate)) {
    Suspect(0, {Find::kSlow, {candidate.recipe}}, draws);
  } else if (reply.ending == Ending::kOutOfMemory && !reply.frames.empty() &&
             !quarry_.span && candidate.bound && FitsHeap(candidate)) {
    Suspect(*candidate.bound, {Find::kMemory, {candidate.recipe}}, draws);
  }
}

// An oracle that takes exponential time is soon left out for all but small
// inputs.
void Examiner::Check(const Claim& claim, const Candidate& candidate,
                     const wire::Reply& reply, Limits limits) {
  Ceiling& ceiling = check_ceilings_[{limits.steps, &claim}];
  if (candidate.units > ceiling.fits && candidate.units >= ceiling.fails &&
      ++skipped_ % 16 != 0)
    return;
  judge_.rng() = judge_.RngFor(candidate.input);
  judge_.rng().Next();  // as the call would have
  if (engine::RunBounded(
          engine::kOwnStepsPerWork * limits.steps / 2, judge_.work(),
          [&] { claim.check(candidate.input, reply.payload); })) {
    ceiling.fits +=
        (std::max(ceiling.fits, candidate.units) - ceiling.fits + 3) / 4;
  } else {
    ceiling.fails = std::min(ceiling.fails, candidate.units);
    ceiling.fits =
        std::min(ceiling.fits, ceiling.fits / 2 + candidate.units / 2);
  }
}

bool Examiner::Inspect(Candidate& candidate, const wire::Reply& reply,
                       Limits limits) {
  if (reply.ending != Ending::kReturned) return false;
  const std::uint64_t work_before = judge_.work();
  const bool draws = reply.draw_count > 0;
  least_steps_ = std::min(least_steps_, reply.steps);
  least_bytes_ = std::min(least_bytes_, reply.peak_bytes);
  auto& loads = candidate.loads;
  engine::TakeMeteredShares();
  for (std::size_t i = 0; i < quarry_.claims.size(); ++i) {
    const Claim& claim = *quarry_.claims[i];
    bool fails = false;
    if (const auto& allowance = candidate.allowances[i]) {
      loads[kSteps] = std::max(
          loads[kSteps], Share(reply.steps - least_steps_,
                               claim.bound->steps_per_unit * allowance->units));
      loads[kHeap] =
          Share(reply.peak_bytes - least_bytes_, 256 * allowance->units);
      if (allowance->bytes)
        loads[kBytes] =
            Share(reply.peak_bytes - least_bytes_, *allowance->bytes);
      fails = allowance->bytes && reply.peak_bytes > *allowance->bytes;
    }
    try {
      if (claim.check && !fails &&
          judge_.work() - work_before < limits.steps / 2)
        Check(claim, candidate, reply, limits);
    } catch (const Failure&) {
      fails = true;
    }
    if (!fails) continue;
    Suspect(i, {Find::kAnswer, {candidate.recipe}}, draws);
    if (previous_)
      Suspect(i, {Find::kAnswer, {*previous_, candidate.recipe}}, draws);
  }
  const engine::MeteredShares metered = engine::TakeMeteredShares();
  least_metered_ = {std::min(least_metered_.steps, metered.steps),
                    std::min(least_metered_.bytes, metered.bytes)};
  loads[kMeteredSteps] = metered.steps - least_metered_.steps;
  loads[kMeteredBytes] = metered.bytes - least_metered_.bytes;
  if (candidate.units >= 64)
    highest_load_ = std::max(highest_load_, loads[kSteps]);
  candidate.steps = reply.steps;
  candidate.draws = reply.draw_count;
  candidate.work += judge_.work() - work_before + reply.steps - least_steps_ +
                    reply.probe_steps / engine::kOwnStepsPerWork;
  candidate.work += 4 * reply.payload.size() + reply.heap_work;
  candidate.blocks = reply.blocks;
  candidate.comparisons = reply.comparisons;
  return true;
}

// Runs a test only as far as its first call, or its first run of a sample.
bool Examiner::Scout(Candidate& candidate, Limits limits) {
  const std::uint64_t work_before = judge_.work();
  bool called = false;
  trial_ = {
      .sample = Trial::kScout,
      .salt = 1,
      .observe = [&](const wire::Reply& reply) {
        if (reply.ending != Ending::kReturned || std::exchange(called, true))
          return;
        candidate.steps = reply.steps;
        candidate.draws = reply.draw_count;
        candidate.blocks = reply.blocks;
        candidate.comparisons = reply.comparisons;
      }};
  trial_.Allow(judge_.work(), limits.steps);
  if (judge_.Try(*quarry_.claims[0], candidate.input))
    Suspect(0, {Find::kAnswer, {candidate.recipe}}, true);
  too_costly_ = !called && trial_.gave_up;
  LearnCost(candidate.recipe, limits, !too_costly_);
  candidate.work += judge_.work() - work_before;
  return called;
}

void Examiner::Test(const Observation& observation, std::uint64_t work,
                    bool in_full) {
  const Find find = {Find::kAnswer, {observation.recipe}};
  if (in_full) {
    --false_alarms_;  // there is no alarm that could be false
    return Suspect(0, find, true, work);
  }
  const OnTrial on_trial(judge_, trial_);
  // What a small sample suggests, a second has to repeat before a large one is
  // paid for.
  const std::uint64_t work_before = judge_.work();
  for (const std::uint64_t salt : {2, 3}) {
    trial_ = {.sample = Trial::kScreen, .salt = salt};
    trial_.Allow(judge_.work(), work);
    if (!judge_.Try(*quarry_.claims[0], observation.input)) return;
  }
  Suspect(0, find, true,
          std::clamp(kFullPerScreening * (judge_.work() - work_before),
                     kMostCallSteps / 2, 2 * kMostCallSteps));
}

void Examiner::SuspectTrend(const std::vector<Recipe>& recipes, bool draws) {
  for (std::size_t i = 0; i < quarry_.claims.size(); ++i) {
    if (quarry_.claims[i]->bound) Suspect(i, {Find::kTrend, recipes}, draws);
  }
}

void Examiner::Suspect(std::size_t claim, const Find& find, bool draws,
                       std::uint64_t work) {
  if (false_alarms_ >= kMostFalseAlarms) return;
  Trial trial = {.comparisons_left = comparisons_left_};
  std::optional<Proof> proof =
      Confirm(judge_, *quarry_.claims[claim], find, work, trial);
  // Among many inputs, right code that draws is unlucky on some. A cost counts
  // only if it is too high with other draws as well.
  const bool of_cost =
      proof && (proof->failure.verdict == Verdict::kTooSlow ||
                proof->failure.verdict == Verdict::kTooMuchMemory);
  for (trial.salt = 1; of_cost && draws && proof && trial.salt <= 2;
       ++trial.salt) {
    if (!Confirm(judge_, *quarry_.claims[claim], find, work, trial))
      proof.reset();
  }
  comparisons_left_ = trial.comparisons_left;
  if (proof) throw Catch{claim, *std::move(proof)};
  ++false_alarms_;
}

}  // namespace lemma::search
