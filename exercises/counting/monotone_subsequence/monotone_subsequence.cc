#include "exercises/counting/monotone_subsequence/monotone_subsequence.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::vector<Label> Labels(std::span<const std::int64_t> values) {
  NotStarted();
}

std::vector<std::size_t> LongestMonotone(std::span<const std::int64_t> values,
                                         std::span<const Label> labels) {
  NotStarted();
}

std::vector<std::int64_t> WithoutLongRuns(std::size_t max_rising,
                                          std::size_t max_falling) {
  NotStarted();
}

}  // namespace lemma
