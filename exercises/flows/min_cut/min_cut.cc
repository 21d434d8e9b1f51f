#include "exercises/flows/min_cut/min_cut.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::optional<std::vector<bool>> TightCut(const Network& network, int source,
                                          int sink,
                                          std::span<const std::int64_t> flow) {
  NotStarted();
}

std::vector<bool> GlobalMinCut(const Network& network, FlowOracle& oracle) {
  NotStarted();
}

}  // namespace lemma
