#include "exercises/flows/residual/residual.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::vector<Arc> ResidualNetwork(const Network& network,
                                 std::span<const std::int64_t> flow) {
  NotStarted();
}

std::vector<Arc> FindAugmentingPath(int vertex_count, std::span<const Arc> arcs,
                                    int source, int sink) {
  NotStarted();
}

std::int64_t Bottleneck(std::span<const Arc> path) { NotStarted(); }

std::vector<std::int64_t> Augment(std::span<const std::int64_t> flow,
                                  std::span<const Arc> path,
                                  std::int64_t amount) {
  NotStarted();
}

}  // namespace lemma
