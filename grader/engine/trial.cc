#include "grader/engine/trial.h"

#include <algorithm>
#include <utility>

#include "grader/engine/expect.h"
#include "grader/engine/oracle_work.h"

namespace lemma::engine {
namespace {

// Larger answers could pass the limits of decoding, although they are right.
constexpr std::size_t kLargestAnswerBytes = 3 << 20;

thread_local MeteredShares shares;

void Raise(double& share, std::uint64_t allowed, std::uint64_t used) {
  share = std::max(
      share, static_cast<double>(used) / static_cast<double>(allowed + 1));
}

}  // namespace

void Trial::Allow(std::uint64_t work_now, std::uint64_t work) {
  work_limit = work_now + work;
  call_steps = work;
  oracle_steps = kOwnStepsPerWork * work;
}

bool Trial::SaysNothing(const wire::Reply& reply) const {
  // A fault with no frame in the submission happened in the probe.
  switch (reply.ending) {
    case wire::Ending::kReturned:
      return reply.payload.size() > kLargestAnswerBytes;
    case wire::Ending::kCrashed:
      return reply.frames.empty();
    case wire::Ending::kOutOfSteps:
      return !blames_slowness;
    case wire::Ending::kOutOfMemory:
      return !blames_memory || reply.frames.empty();
    default:
      return true;
  }
}

void Trial::CountComparison() {
  ++comparisons_made;
  if (sample != kFull) return;
  if (comparisons_left == 0) throw GaveUp();
  --comparisons_left;
}

void NoteSteps(std::uint64_t allowed, std::uint64_t steps) {
  Raise(shares.steps, allowed, steps);
}

void NoteBytes(std::uint64_t allowed, std::uint64_t bytes) {
  Raise(shares.bytes, allowed, bytes);
}

MeteredShares TakeMeteredShares() { return std::exchange(shares, {}); }

}  // namespace lemma::engine
