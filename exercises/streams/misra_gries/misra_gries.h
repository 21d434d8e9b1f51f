// The summary of Misra and Gries: k counters that estimate the frequency of
// every key of a stream, in one pass and with no randomness.
//
// f is how often a key has come, N the length of the stream so far, and S the
// sum of the counters. Keys are any 64-bit numbers. At all times there are at
// most k counters, and for every key
//
//   f - N / (k + 1)  <=  f - (N - S) / (k + 1)  <=  estimate  <=  f.
//
// Any counters that keep to this are right. Keep nothing outside the summary:
// the grader allows 512 bytes for each of the k counters, and 16 KiB beside
// them. For "O(log k)" it allows 250 (log2(k) + 2) steps.

#ifndef EXERCISES_STREAMS_MISRA_GRIES_MISRA_GRIES_H_
#define EXERCISES_STREAMS_MISRA_GRIES_MISRA_GRIES_H_

#include <cstddef>
#include <cstdint>
#include <map>

namespace lemma {

// Summary{k} stands for the empty stream.
struct Summary {
  std::size_t k;
  std::map<std::uint64_t, std::uint64_t> counters;  // from key to estimate
};

// Takes the next key of the stream.
//
// Constraints: k >= 1; the summary began empty, and only Add and Merge have
//   changed it.
// Complexity: O(log k), amortized over the stream.
// Example: with k = 2, the stream 1, 1, 2, 3 may leave the counter {1: 1}.
void Add(Summary& summary, std::uint64_t key);

// The key's counter, or 0 if it has none.
//
// Constraints: none.
// Complexity: O(log k).
// Example: with the counters {1: 4, 3: 1}, key 1 gives 4 and key 2 gives 0.
std::uint64_t Estimate(const Summary& summary, std::uint64_t key);

// A summary of both streams together, with the same k and at most k counters.
// Compared with the two summaries added key by key, no key gains, and none
// loses more than 1 / (k + 1) of what all keys lose together. That is what
// keeps the bounds above.
//
// Constraints: both have the same k >= 1 and at most k counters; all counters
//   together sum to less than 2^63.
// Complexity: O(log k) for each counter of the two.
// Example: with k = 2, {1: 5, 2: 2} and {1: 1, 3: 3} may give {1: 4, 3: 1}.
Summary Merge(const Summary& first, const Summary& second);

}  // namespace lemma

#endif  // EXERCISES_STREAMS_MISRA_GRIES_MISRA_GRIES_H_
