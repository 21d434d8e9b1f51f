#include "exercises/counting/monotone_subsequence/monotone_subsequence.h"

#include <algorithm>
#include <functional>

namespace lemma {
namespace {

// Entry i is the length of the longest run from values[i] in which each value
// `precedes` the next.
template <typename Order>
std::vector<std::size_t> RunLengths(std::span<const std::int64_t> values,
                                    Order precedes) {
  std::vector<std::size_t> lengths(values.size());
  std::vector<std::int64_t> start;
  for (std::size_t i = values.size(); i-- > 0;) {
    // Invariant: of the later values that start a run of length l + 1, start[l]
    // is the easiest to precede.
    const auto extends = [&](std::int64_t next) {
      return precedes(values[i], next);
    };
    const std::size_t l =
        std::ranges::partition_point(start, extends) - start.begin();
    if (l == start.size()) start.emplace_back();
    start[l] = values[i];
    lengths[i] = l + 1;
  }
  return lengths;
}

// A longest run of one kind, given by its part of the label and by its order.
template <typename Order>
std::vector<std::size_t> LongestRun(std::span<const std::int64_t> values,
                                    std::span<const Label> labels,
                                    std::size_t Label::*length,
                                    Order precedes) {
  std::size_t missing = 0;
  for (const Label& label : labels) missing = std::max(missing, label.*length);
  std::vector<std::size_t> run;
  for (std::size_t i = 0; i < values.size(); ++i) {
    // Invariant: the run can be continued by `missing` values from i on.
    if (labels[i].*length != missing) continue;
    if (!run.empty() && !precedes(values[run.back()], values[i])) continue;
    run.push_back(i);
    --missing;
  }
  return run;
}

}  // namespace

std::vector<Label> Labels(std::span<const std::int64_t> values) {
  const std::vector<std::size_t> rising = RunLengths(values, std::less());
  const std::vector<std::size_t> falling = RunLengths(values, std::greater());
  std::vector<Label> labels(values.size());
  for (std::size_t i = 0; i < values.size(); ++i)
    labels[i] = {rising[i], falling[i]};
  return labels;
}

std::vector<std::size_t> LongestMonotone(std::span<const std::int64_t> values,
                                         std::span<const Label> labels) {
  const auto rising = LongestRun(values, labels, &Label::rising, std::less());
  const auto falling =
      LongestRun(values, labels, &Label::falling, std::greater());
  return rising.size() >= falling.size() ? rising : falling;
}

std::vector<std::int64_t> WithoutLongRuns(std::size_t max_rising,
                                          std::size_t max_falling) {
  std::vector<std::int64_t> values;
  for (std::size_t block = 0; block < max_rising; ++block) {
    for (std::size_t step = max_falling; step > 0; --step)
      values.push_back(static_cast<std::int64_t>(block * max_falling + step));
  }
  return values;
}

}  // namespace lemma
