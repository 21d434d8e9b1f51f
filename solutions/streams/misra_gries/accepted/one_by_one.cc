// Admits every key and then makes room. Merge takes the counters one by one,
// so they end with other values than those of the reference.

#include <set>

#include "exercises/streams/misra_gries/misra_gries.h"

namespace lemma {

void Add(Summary& summary, std::uint64_t key) {
  ++summary.counters[key];
  if (summary.counters.size() <= summary.k) return;
  std::map<std::uint64_t, std::uint64_t> survivors;
  for (const auto& [other, count] : summary.counters) {
    if (count > 1) survivors.emplace_hint(survivors.end(), other, count - 1);
  }
  summary.counters.swap(survivors);
}

std::uint64_t Estimate(const Summary& summary, std::uint64_t key) {
  return summary.counters.count(key) == 0 ? 0 : summary.counters.at(key);
}

Summary Merge(const Summary& first, const Summary& second) {
  auto sums = second.counters;
  for (const auto& [key, count] : first.counters) sums[key] += count;
  // The counters enter one by one. Each is stored `floor` too high, so that
  // raising the floor lowers them all.
  std::set<std::pair<std::uint64_t, std::uint64_t>> kept;
  std::uint64_t floor = 0;
  for (const auto& [key, count] : sums) {
    kept.emplace(floor + count, key);
    if (kept.size() > first.k) floor = kept.extract(kept.begin()).value().first;
  }
  Summary merged = {first.k, {}};
  for (const auto& [height, key] : kept) {
    if (height > floor) merged.counters[key] = height - floor;
  }
  return merged;
}

}  // namespace lemma
