#include "exercises/flows/max_flow/max_flow.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::vector<std::int64_t> MaxFlow(const Network& network, int source,
                                  int sink) {
  NotStarted();
}

}  // namespace lemma
