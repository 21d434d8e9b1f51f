// The Erdos-Szekeres theorem: every long list has a long monotone subsequence.
//
// The N values are all different, and N <= 100,000. A run is a subsequence: its
// values keep their order, but need not be neighbours.

#ifndef EXERCISES_COUNTING_MONOTONE_SUBSEQUENCE_MONOTONE_SUBSEQUENCE_H_
#define EXERCISES_COUNTING_MONOTONE_SUBSEQUENCE_MONOTONE_SUBSEQUENCE_H_

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace lemma {

// The lengths of the longest runs that start at one place, that place included.
struct Label {
  std::size_t rising;
  std::size_t falling;
};

// Entry i is the label of values[i].
//
// Constraints: N >= 0.
// Complexity: O(N log N); the grader allows 150 N log2(N) steps. O(N^2) loses
//   one mark.
// Example: {3, 5, 1, 4, 2} gives (2, 2), (1, 3), (2, 1), (1, 2), (1, 1).
std::vector<Label> Labels(std::span<const std::int64_t> values);

// The indices, in rising order, of a longest monotone run: one that only rises
// or only falls. Any will do. By the theorem its length is at least sqrt(N).
//
// Constraints: N >= 0; `labels` are the labels of the values.
// Complexity: O(N); the grader allows 300 steps for each value.
// Example: {3, 5, 1, 4, 2} gives {1, 3, 4}, where 5, 4, 2 stand.
std::vector<std::size_t> LongestMonotone(std::span<const std::int64_t> values,
                                         std::span<const Label> labels);

// N = max_rising * max_falling different values, with no rising run longer than
// max_rising and no falling run longer than max_falling. Any such list will do.
//
// Constraints: both are at least 1, and N <= 2,500.
// Complexity: O(N^2) or better; O(N) is easy.
// Example: 3 and 2 may give {2, 1, 4, 3, 6, 5}.
std::vector<std::int64_t> WithoutLongRuns(std::size_t max_rising,
                                          std::size_t max_falling);

}  // namespace lemma

#endif  // EXERCISES_COUNTING_MONOTONE_SUBSEQUENCE_MONOTONE_SUBSEQUENCE_H_
