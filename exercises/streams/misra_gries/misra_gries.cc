#include "exercises/streams/misra_gries/misra_gries.h"

#include "exercises/support/not_started.h"

namespace lemma {

void Add(Summary& summary, std::uint64_t key) { NotStarted(); }

std::uint64_t Estimate(const Summary& summary, std::uint64_t key) {
  NotStarted();
}

Summary Merge(const Summary& first, const Summary& second) { NotStarted(); }

}  // namespace lemma
