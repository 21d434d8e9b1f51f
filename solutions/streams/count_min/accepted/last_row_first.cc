// Draws the rows from the last to the first, each as the mirror image of a
// function, and sizes the table without logarithms.

#include <algorithm>
#include <functional>

#include "exercises/streams/count_min/count_min.h"

namespace lemma {

SketchSize CountMinSize(double eps, double delta) {
  SketchSize size = {static_cast<std::size_t>(2 / eps), 0};
  if (static_cast<long double>(size.width) * eps < 2) ++size.width;
  for (; delta < 1; delta *= 2) ++size.depth;
  return size;
}

CountMin MakeCountMin(SketchSize size, const HashFamily& family,
                      Random& random) {
  CountMin sketch;
  sketch.counters.assign(size.depth, std::vector<std::uint64_t>(size.width));
  sketch.hashes.resize(size.depth);
  for (std::size_t row = size.depth; row-- > 0;) {
    sketch.hashes[row] = [hash = family(size.width, random),
                          last = size.width - 1](std::uint64_t key) {
      return last - hash(key);
    };
  }
  return sketch;
}

void Update(CountMin& sketch, std::uint64_t key, std::uint64_t count) {
  auto hash = sketch.hashes.begin();
  for (auto& row : sketch.counters) row.at((*hash++)(key)) += count;
}

std::uint64_t Estimate(const CountMin& sketch, std::uint64_t key) {
  std::vector<std::uint64_t> seen;
  for (const auto& row : sketch.counters)
    seen.push_back(row[sketch.hashes[seen.size()](key)]);
  return *std::min_element(seen.begin(), seen.end());
}

void Merge(CountMin& sketch, const CountMin& other) {
  auto theirs = other.counters.begin();
  for (auto& row : sketch.counters)
    std::transform(row.begin(), row.end(), (theirs++)->begin(), row.begin(),
                   std::plus<>());
}

}  // namespace lemma
