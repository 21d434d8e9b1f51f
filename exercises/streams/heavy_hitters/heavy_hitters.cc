#include "exercises/streams/heavy_hitters/heavy_hitters.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::unique_ptr<HeavyHitters> MakeHeavyHitters(std::size_t k, double eps) {
  NotStarted();
}

}  // namespace lemma
