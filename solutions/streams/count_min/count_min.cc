#include "exercises/streams/count_min/count_min.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace lemma {

SketchSize CountMinSize(double eps, double delta) {
  return {.width = static_cast<std::size_t>(std::ceil(2 / eps)),
          .depth = static_cast<std::size_t>(std::ceil(-std::log2(delta)))};
}

CountMin MakeCountMin(SketchSize size, const HashFamily& family,
                      Random& random) {
  CountMin sketch;
  for (std::size_t row = 0; row < size.depth; ++row) {
    sketch.hashes.push_back(family(size.width, random));
    sketch.counters.emplace_back(size.width, 0);
  }
  return sketch;
}

void Update(CountMin& sketch, std::uint64_t key, std::uint64_t count) {
  for (std::size_t row = 0; row < sketch.hashes.size(); ++row)
    sketch.counters[row][sketch.hashes[row](key)] += count;
}

std::uint64_t Estimate(const CountMin& sketch, std::uint64_t key) {
  std::uint64_t estimate = UINT64_MAX;
  for (std::size_t row = 0; row < sketch.hashes.size(); ++row) {
    // Invariant: estimate >= f, as each counter is f plus the row's noise.
    const std::uint64_t column = sketch.hashes[row](key);
    estimate = std::min(estimate, sketch.counters[row][column]);
  }
  return estimate;
}

void Merge(CountMin& sketch, const CountMin& other) {
  for (std::size_t row = 0; row < other.counters.size(); ++row) {
    for (std::size_t column = 0; column < other.counters[row].size(); ++column)
      sketch.counters[row][column] += other.counters[row][column];
  }
}

}  // namespace lemma
