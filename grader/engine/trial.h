// The limits under which a claim is tested on an input that the search made up.
// Such an input may be far too costly for the probe, the oracle or the budget,
// and then the test gives up and proves nothing.

#ifndef GRADER_ENGINE_TRIAL_H_
#define GRADER_ENGINE_TRIAL_H_

#include <cstdint>
#include <functional>

#include "grader/wire/protocol.h"

namespace lemma::engine {

// What one message to the subject takes beside its calls, in steps.
inline constexpr std::uint64_t kWorkPerRequest = 20'000;

struct Trial {
  // How many runs a test of a probability may take.
  enum Sample {
    kScout,   // one, to see which code it reaches
    kScreen,  // a few, which can only raise a suspicion
    kFull,    // enough for a verdict
  };

  // Allows about this much work from `work_now` on.
  void Allow(std::uint64_t work_now, std::uint64_t work);

  std::uint64_t probe_steps() const { return oracle_steps; }
  // Whether the call ended in a way that cannot be blamed on the submission.
  bool SaysNothing(const wire::Reply& reply) const;
  void CountComparison();

  Sample sample = kFull;
  std::uint64_t work_limit = UINT64_MAX;  // on Judge::work()
  std::uint64_t call_steps = UINT64_MAX;
  std::uint64_t oracle_steps = UINT64_MAX / 4;
  // Whether running out of the call's own steps, or of memory, is a fault.
  bool blames_slowness = false;
  bool blames_memory = false;
  std::uint64_t salt = 0;  // other values give other draws
  std::uint64_t comparisons_left = UINT64_MAX;
  std::uint64_t comparisons_made = 0;
  std::function<void(const wire::Reply&)> observe;  // if set, calls are traced
  bool gave_up = false;                             // in the last test
};

// The largest shares of their limits that metered figures have reached on this
// thread, since they were last taken.
struct MeteredShares {
  double steps = 0;
  double bytes = 0;
};
MeteredShares TakeMeteredShares();

}  // namespace lemma::engine

#endif  // GRADER_ENGINE_TRIAL_H_
