// The majority vote of Boyer and Moore: one pass, and two words of memory.
//
// A key is the majority of a stream if it fills more than half of it. Keys are
// any 64-bit numbers.
//
// The grader allows 200 steps for each key of a stream, and 16 KiB beside the
// stream itself.

#ifndef EXERCISES_STREAMS_MAJORITY_MAJORITY_H_
#define EXERCISES_STREAMS_MAJORITY_MAJORITY_H_

#include <cstdint>
#include <optional>
#include <span>

namespace lemma {

// All that is remembered of a stream. Vote{} stands for the empty one.
struct Vote {
  std::uint64_t candidate = 0;
  std::uint64_t lead = 0;  // yours to use; the grader never reads it
};

// Takes the next key. Afterwards, if the keys so far have a majority, it is the
// candidate. If they have none, the candidate may be anything.
//
// Constraints: the vote began as Vote{}, and only Cast has changed it.
// Complexity: O(1) time and space.
// Example: after 1, 2, 1 the candidate is 1. After 1, 2, 3 it may be anything.
void Cast(Vote& vote, std::uint64_t key);

// The majority of the n keys, or nothing if there is none. You may read the
// keys more than once.
//
// Constraints: n >= 0.
// Complexity: O(n) time and O(1) space.
// Example: {1, 2, 1} gives 1; {1, 2, 1, 3} and {} give nothing.
std::optional<std::uint64_t> Majority(std::span<const std::uint64_t> keys);

}  // namespace lemma

#endif  // EXERCISES_STREAMS_MAJORITY_MAJORITY_H_
