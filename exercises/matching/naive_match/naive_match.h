// Naive matching: tries the pattern at every shift of the text.
//
// n is the length of the text and m that of the pattern, which may be the
// longer one. Positions count from 0. The pattern occurs at shift s if
// text[s..s+m) is the pattern.

#ifndef EXERCISES_MATCHING_NAIVE_MATCH_NAIVE_MATCH_H_
#define EXERCISES_MATCHING_NAIVE_MATCH_NAIVE_MATCH_H_

#include <cstddef>
#include <vector>

namespace lemma {

// A text and a pattern whose letters you cannot see, only compare. The grader
// provides it, and counts the comparisons.
class HiddenSearch {
 public:
  virtual ~HiddenSearch() = default;

  virtual std::size_t text_size() const = 0;     // n
  virtual std::size_t pattern_size() const = 0;  // m, at least 1

  // Whether text[i] equals pattern[j]. Needs i < n and j < m.
  virtual bool Same(std::size_t i, std::size_t j) const = 0;
};

// How many letters of the pattern agree with the text at this shift, up to the
// first that does not. Compares from left to right, each letter once, and stops
// at the first mismatch.
//
// Constraints: shift + m <= n.
// Complexity: for the answer k, exactly min(k + 1, m) comparisons.
// Example: text "abaabab", pattern "abab", shift 0 gives 3, in 4 comparisons.
std::size_t MatchedLength(const HiddenSearch& search, std::size_t shift);

// Every shift at which the pattern occurs, in rising order. Occurrences may
// overlap.
//
// Constraints: none; the text may be empty.
// Complexity: exactly the comparisons of MatchedLength at each shift from 0 to
// n - m, so at most (n - m + 1) m; the grader allows 400 steps for each.
// Example: text "abaabab", pattern "abab" gives {3}, in 11 comparisons.
std::vector<std::size_t> NaiveFindAll(const HiddenSearch& search);

}  // namespace lemma

#endif  // EXERCISES_MATCHING_NAIVE_MATCH_NAIVE_MATCH_H_
