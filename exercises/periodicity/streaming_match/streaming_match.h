// The Porat-Porat matcher: finds a pattern of length m in a stream, a symbol at
// a time, in O(log m) words. It keeps neither the text nor the pattern.
//
// Symbols are arbitrary bytes. t is the number of text symbols read so far, and
// a start is a position in the text, counted from 0. The fingerprint of the
// bytes s[0], ..., s[n-1], each taken from 0 to 255, is
//
//   (s[0] r^(n-1) + s[1] r^(n-2) + ... + s[n-1]) mod q.
//
// The lengths L_0 < L_1 < ... < L_k are the powers of 2 below m, and then m:
// for m = 6 they are 1, 2, 4, 6. The start x *passes* L_i if, for each L from
// L_0 to L_i, text[x..x+L) and pattern[0..L) have the same fingerprint. It is a
// *collision* if x passes L_i although those L_i symbols differ; it happens at
// t = x + L_i.

#ifndef EXERCISES_PERIODICITY_STREAMING_MATCH_STREAMING_MATCH_H_
#define EXERCISES_PERIODICITY_STREAMING_MATCH_STREAMING_MATCH_H_

#include <cstdint>
#include <memory>
#include <vector>

namespace lemma {

// The starts first, first + gap, ..., `count` in all. The gap matters only if
// count >= 2, and the first only if count >= 1.
struct Progression {
  std::uint64_t first = 0;
  std::uint64_t gap = 0;
  std::uint64_t count = 0;
};

// Complexity: O(log m) words, and O(log m) steps for every single symbol, not
//   just on average. The grader goes up to m = 2^20. It allows
//   16 KiB + 512 (k + 1) bytes, counting heap, stack and static storage
//   together. A symbol may take 2000 + 600 (k + 1) steps. The run at m = 2^20,
//   in which most levels are empty most of the time, may take 1200 steps a
//   symbol on average.
class StreamMatcher {
 public:
  virtual ~StreamMatcher() = default;

  // Takes the next symbol of the pattern.
  //
  // Constraints: called exactly m times, before any other member.
  virtual void ReadPattern(char symbol) = 0;

  // Takes the next symbol of the text, and says whether to report a match that
  // ends with it. For every q and r, the answer is
  //
  //   true if the start t - m passes m, so that no occurrence is ever missed;
  //   otherwise false, as long as no collision has happened;
  //   false in any case if none of the last 2m starts passes L_0.
  //
  // Where none of these applies, either answer is right.
  //
  // Example: the pattern "aa" in "aaab" gives false, true, true, false.
  virtual bool ReadText(char symbol) = 0;

  // The k levels. Level i holds the starts x that have passed L_i and wait for
  // L_(i+1): x + L_i <= t < x + L_(i+1). Once a collision has happened, the
  // levels may hold anything.
  //
  // Example: the pattern "aaaaabaa", after the text "aaaaaaab", has no start on
  //   level 0, the start 5 on level 1, and {1, 1, 3} on level 2.
  virtual std::vector<Progression> Levels() const = 0;
};

// A new matcher, independent of any others that are in use. The caller chooses
// r, at random if collisions are to be rare.
//
// Constraints: m >= 1; q is a prime from 2 to 2^61 - 1; 1 <= r < q. A product
//   of two residues needs `unsigned __int128`.
// Complexity: O(log m + log q); the grader allows it the steps of 100 symbols.
// Example: MakeStreamMatcher(2, 257, 10) expects a pattern of two symbols.
std::unique_ptr<StreamMatcher> MakeStreamMatcher(std::uint64_t m,
                                                 std::uint64_t q,
                                                 std::uint64_t r);

}  // namespace lemma

#endif  // EXERCISES_PERIODICITY_STREAMING_MATCH_STREAMING_MATCH_H_
