#include "grader/engine/judge.h"

#include <algorithm>

#include "absl/cleanup/cleanup.h"
#include "grader/engine/oracle_work.h"
#include "grader/engine/statistics.h"
#include "grader/engine/trial.h"
#include "grader/host/submission/subject_connection.h"

namespace lemma {
namespace {

using engine::Claim;
using wire::Ending;

// Batches start small, since wrong code tends to fail early.
constexpr std::size_t kFirstBatchCalls = 8;
constexpr std::size_t kMaxBatchCalls = 512;
constexpr std::size_t kMaxBatchBytes = 64 << 10;

constexpr std::uint64_t kPropertySteps = 3'000'000'000;
constexpr std::int64_t kPropertyCpuMilliseconds = 120'000;

// What else takes time, in steps.
constexpr std::uint64_t kWorkPerByte = 4;
constexpr std::uint64_t kWorkPerCall = 1'000;

constexpr std::uint64_t kWorkPerCrash = 700'000;
constexpr std::uint64_t kWorkPerTimeOut = 400'000'000;

std::uint64_t WorkOfEnding(Ending ending) {
  if (ending == Ending::kReturned) return kWorkPerCall;
  return ending == Ending::kOutOfTime ? kWorkPerTimeOut : kWorkPerCrash;
}

Verdict VerdictOf(Ending ending) {
  switch (ending) {
    case Ending::kNotStarted:
      return Verdict::kNotStarted;
    case Ending::kOutOfMemory:
      return Verdict::kTooMuchMemory;
    case Ending::kOutOfSteps:
    case Ending::kOutOfTime:
      return Verdict::kTooSlow;
    default:
      return Verdict::kCrashed;
  }
}

void RequireReturned(const wire::Reply& reply) {
  if (reply.ending == Ending::kReturned) return;
  throw Failure{.verdict = VerdictOf(reply.ending),
                .message = DescribeFault(reply),
                .frames = reply.frames,
                .shrinkable = reply.ending != Ending::kNotStarted &&
                              reply.ending != Ending::kOutOfTime,
                .out_of_steps = reply.ending == Ending::kOutOfSteps};
}

}  // namespace

std::uint64_t engine::DefaultStepBudget(std::size_t input_bytes) {
  const std::uint64_t size = input_bytes;
  return 2'000'000 +
         std::min(2'000 * size + 50 * size * size, 200'000'000 + 500 * size);
}

Judge::Judge(SubjectConnection& subject)
    : subject_(subject), cpu_at_start_(subject.cpu_milliseconds()) {
  subject_.Reset();
}

void Judge::Reload() {
  subject_.Reset(loud_);
  work_ += kWorkPerCrash;
}

Rng Judge::RngFor(const std::string& input) const {
  return Rng(Rng(claim_seed_.property_seed + claim_seed_.claim).Next() ^
             std::hash<std::string>()(input) ^
             (trial_ != nullptr ? trial_->salt : 0));
}

void Judge::CountComparison() {
  if (trial_ != nullptr) return trial_->CountComparison();
  // Shrinking follows a failure, and so cannot cause one.
  if (listing_ && ++comparisons_ > engine::kMaxComparisons)
    throw std::logic_error("too many sampled comparisons in one property");
}

std::vector<wire::Reply> Judge::Send(wire::Request& request) {
  const engine::OraclePause pause;
  request.short_budget = short_budget_;
  if (calls_.probe.empty()) calls_.probe = request.probe;
  std::uint64_t cap = step_cap_;
  if (trial_ != nullptr) {
    cap = std::min(cap, trial_->call_steps);
    request.probe_budget = trial_->probe_steps();
    request.traced = trial_->observe != nullptr;
  }
  std::vector<bool> capped;
  for (wire::Call& call : request.calls) {
    capped.push_back(call.step_budget > cap);
    call.step_budget = std::min(call.step_budget, cap);
  }
  // Shrinking gives more steps only to code that has been seen to need them.
  const wire::Budgeting budgeting = request.budgeting;
  if (short_budget_ || std::ranges::count(capped, true) > 0) {
    request.budgeting = wire::Budgeting::kFixed;
  } else if (budgeting == wire::Budgeting::kEachCall && !listing_ && !loud_ &&
             trial_ == nullptr && !overruns_.needs_more_steps()) {
    request.budgeting = wire::Budgeting::kAfterSetUp;
  }
  absl::StatusOr<std::vector<wire::Reply>> replies = subject_.Run(request);
  if (!replies.ok())
    throw std::runtime_error(std::string{replies.status().message()});
  work_ += engine::kWorkPerRequest;
  for (std::size_t i = 0; listing_ && i < replies->size(); ++i)
    overruns_.Count((*replies)[i], request.calls[i].step_budget);
  for (const wire::Reply& reply : *replies) {
    const std::uint64_t steps = std::min(reply.steps, kPropertySteps);
    work_ += steps + std::min(reply.heap_work, kPropertySteps) +
             kWorkPerByte * reply.payload.size() + WorkOfEnding(reply.ending);
    if (trial_ == nullptr) continue;
    work_ +=
        std::min(reply.probe_steps, kPropertySteps) / engine::kOwnStepsPerWork +
        reply.blocks.size() + reply.comparisons.size() / 2;
    if (reply.ending == Ending::kProbeGaveUp)
      work_ += request.probe_budget / engine::kOwnStepsPerWork;
    if (trial_->observe != nullptr) trial_->observe(reply);
  }
  calls_.last_answer = std::hash<std::string>()(replies->back().payload);
  // Running into the cap says nothing, and so makes a failure that is not
  // shrunk.
  if (capped[replies->size() - 1] && !short_budget_ &&
      replies->back().ending == Ending::kOutOfSteps)
    replies->back().ending = Ending::kOutOfTime;
  if (listing_ &&
      (overruns_.exhausted() || subject_.cpu_milliseconds() - cpu_at_start_ >
                                    kPropertyCpuMilliseconds)) {
    replies->assign(1, {.ending = Ending::kOutOfTime,
                        .payload = "the calls so far took far too long in all; "
                                   "is something large set up anew in each?"});
  }
  return *std::move(replies);
}

std::vector<wire::Reply> Judge::AskAll(wire::Request request) {
  if (request.budgeting == wire::Budgeting::kFixed)
    request.budgeting = wire::Budgeting::kEachCall;
  std::vector<wire::Reply> replies;
  while (!request.calls.empty()) {
    if (trial_ != nullptr && work_ > trial_->work_limit) throw engine::GaveUp();
    std::vector<wire::Reply> part = Send(request);
    if (trial_ != nullptr && trial_->SaysNothing(part.back()))
      throw engine::GaveUp();
    for (const wire::Reply& reply : part) Admit(reply);
    for (std::size_t i = 1; i <= part.size() && i < request.calls.size(); ++i) {
      if (request.calls[i].input.empty())
        request.calls[i].input = std::move(request.calls[i - 1].input);
    }
    request.calls.erase(request.calls.begin(),
                        request.calls.begin() + std::ssize(part));
    std::move(part.begin(), part.end(), std::back_inserter(replies));
  }
  return replies;
}

wire::Reply Judge::Ask(const char* probe, engine::EncodedInput input) {
  wire::Request request = {probe};
  request.calls.push_back(
      {std::move(input.bytes), input.step_budget, input_rng_.Next()});
  return std::move(AskAll(std::move(request))[0]);
}

std::string Judge::TakePrefetched() {
  wire::Reply& reply = *std::exchange(prefetched_, nullptr);
  input_rng_.Next();  // as Ask() would have
  Admit(reply);
  return std::move(reply.payload);
}

void Judge::Admit(const wire::Reply& reply) {
  RequireReturned(reply);
  if (!listing_ || excess_) return;
  if (std::optional<Failure> failure = overruns_.Excess(reply))
    excess_ = {.failure = *std::move(failure)};
}

std::optional<Failure> Judge::Try(const Claim& claim,
                                  const std::string& input) {
  input_rng_ = RngFor(input);
  work_ += kWorkPerByte * input.size();
  try {
    if (trial_ == nullptr) {
      claim.test(input);
    } else {
      trial_->gave_up = !engine::RunBounded(trial_->oracle_steps, work_,
                                            [&] { claim.test(input); });
    }
  } catch (Failure& failure) {
    failure.profile = subject_.last_profile();
    return std::move(failure);
  }
  return std::nullopt;
}

std::optional<engine::Suspect> Judge::TryCases(const Claim& claim) {
  std::string previous;
  const auto examine = [&](std::string input) {
    if (std::optional<Failure> failure = Try(claim, input))
      throw Suspect{std::move(input), *std::move(failure), std::move(previous)};
    if (excess_ && excess_->input.empty()) excess_->input = input;
    previous = std::move(input);
  };
  wire::Request batch = {claim.batched ? claim.probe : ""};
  batch.budgeting = wire::Budgeting::kEachCall;
  std::size_t batch_bytes = 0;
  std::size_t batch_calls = kFirstBatchCalls;
  const auto flush = [&] {
    while (!batch.calls.empty()) {
      std::vector<wire::Reply> replies = Send(batch);
      for (std::size_t i = 0; i < replies.size(); ++i) {
        prefetched_ = &replies[i];
        examine(std::move(batch.calls[i].input));
      }
      batch.calls.erase(batch.calls.begin(),
                        batch.calls.begin() + std::ssize(replies));
    }
    batch_bytes = 0;
    batch_calls = overruns_.costly()
                      ? kFirstBatchCalls
                      : std::min(4 * batch_calls, kMaxBatchCalls);
  };

  overruns_.BeginClaim();
  excess_.reset();
  listing_ = true;
  const absl::Cleanup stop_listing = [this] { listing_ = false; };
  try {
    Rng rng(Rng(claim_seed_.property_seed + claim_seed_.claim).Next());
    claim.generate(rng, [&](const engine::EncodedInput& input) {
      if (!claim.bound && overruns_.SkipsCase()) return;
      if (!claim.batched) return examine(input.bytes);
      batch.calls.push_back(
          {input.bytes, input.step_budget, RngFor(input.bytes).Next()});
      batch_bytes += input.bytes.size();
      if (batch.calls.size() >= batch_calls || batch_bytes >= kMaxBatchBytes)
        flush();
    });
    flush();
  } catch (Suspect& suspect) {
    return std::move(suspect);
  }
  if (previous.empty()) throw std::logic_error("a claim has no cases");
  return std::nullopt;
}

std::optional<Failure> Judge::TryAfresh(const Claim& claim,
                                        const std::string& input) {
  Reload();
  return Try(claim, input);
}

void Judge::Visit(void (*body)(Judge&), std::uint64_t seed,
                  const Handler& handler) {
  handler_ = &handler;
  claim_seed_ = {seed};
  body(*this);
}

void Judge::Establish(const Claim& claim) {
  const Handler& handler = *handler_;
  const engine::ClaimSeed seed = {claim_seed_.property_seed,
                                  claim_seed_.claim + 1};
  claim_seed_ = seed;
  retries_draws_ = false;
  calls_ = {};
  handler(claim);
  handler_ = &handler;
  claim_seed_ = seed;
}

}  // namespace lemma
