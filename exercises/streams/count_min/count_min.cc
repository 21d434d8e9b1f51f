#include "exercises/streams/count_min/count_min.h"

#include "exercises/support/not_started.h"

namespace lemma {

SketchSize CountMinSize(double eps, double delta) { NotStarted(); }

CountMin MakeCountMin(SketchSize size, const HashFamily& family,
                      Random& random) {
  NotStarted();
}

void Update(CountMin& sketch, std::uint64_t key, std::uint64_t count) {
  NotStarted();
}

std::uint64_t Estimate(const CountMin& sketch, std::uint64_t key) {
  NotStarted();
}

void Merge(CountMin& sketch, const CountMin& other) { NotStarted(); }

}  // namespace lemma
