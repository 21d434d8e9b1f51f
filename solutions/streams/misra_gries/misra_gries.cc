#include "exercises/streams/misra_gries/misra_gries.h"

#include <algorithm>
#include <vector>

namespace lemma {
namespace {

// Takes up to `amount` from every counter, and drops those that are used up.
void Lower(Summary& summary, std::uint64_t amount) {
  auto counter = summary.counters.begin();
  while (counter != summary.counters.end()) {
    if (counter->second <= amount) {
      counter = summary.counters.erase(counter);
    } else {
      counter->second -= amount;
      ++counter;
    }
  }
}

}  // namespace

// Invariant: the keys that no counter counts form groups of k + 1 different
// keys.
void Add(Summary& summary, std::uint64_t key) {
  if (summary.counters.size() < summary.k || summary.counters.contains(key)) {
    ++summary.counters[key];
  } else {
    Lower(summary, 1);
  }
}

std::uint64_t Estimate(const Summary& summary, std::uint64_t key) {
  const auto counter = summary.counters.find(key);
  return counter == summary.counters.end() ? 0 : counter->second;
}

Summary Merge(const Summary& first, const Summary& second) {
  Summary merged = first;
  for (const auto& [key, count] : second.counters)
    merged.counters[key] += count;
  if (merged.counters.size() <= merged.k) return merged;

  std::vector<std::uint64_t> counts;
  for (const auto& [key, count] : merged.counters) counts.push_back(count);
  std::sort(counts.rbegin(), counts.rend());
  Lower(merged, counts[merged.k]);
  return merged;
}

}  // namespace lemma
