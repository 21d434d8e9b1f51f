#include "exercises/randomized/karger/karger.h"

#include "exercises/support/not_started.h"

namespace lemma {

Cut Contract(const Graph& graph, Random& random) { NotStarted(); }

Cut BestCut(const Graph& graph, std::uint64_t runs, Random& random) {
  NotStarted();
}

std::uint64_t RunsFor(int vertex_count, std::uint64_t odds) { NotStarted(); }

}  // namespace lemma
