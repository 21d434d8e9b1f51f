#include "exercises/flows/flow_basics/flow_basics.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::vector<std::int64_t> Balances(const Network& network,
                                   std::span<const std::int64_t> flow) {
  NotStarted();
}

bool IsFeasible(const Network& network, int source, int sink,
                std::span<const std::int64_t> flow) {
  NotStarted();
}

std::int64_t FlowValue(const Network& network, int source,
                       std::span<const std::int64_t> flow) {
  NotStarted();
}

std::int64_t CutCapacity(const Network& network, const std::vector<bool>& set) {
  NotStarted();
}

std::int64_t NetFlowAcross(const Network& network, const std::vector<bool>& set,
                           std::span<const std::int64_t> flow) {
  NotStarted();
}

bool IsMaximal(const Network& network, int source, int sink,
               std::span<const std::int64_t> flow) {
  NotStarted();
}

}  // namespace lemma
