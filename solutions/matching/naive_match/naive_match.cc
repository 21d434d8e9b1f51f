#include "exercises/matching/naive_match/naive_match.h"

namespace lemma {

std::size_t MatchedLength(const HiddenSearch& search, std::size_t shift) {
  std::size_t k = 0;
  // Invariant: text[shift..shift+k) is pattern[0..k).
  while (k < search.pattern_size() && search.Same(shift + k, k)) ++k;
  return k;
}

std::vector<std::size_t> NaiveFindAll(const HiddenSearch& search) {
  const std::size_t n = search.text_size();
  const std::size_t m = search.pattern_size();
  std::vector<std::size_t> shifts;
  for (std::size_t s = 0; s + m <= n; ++s) {
    // Invariant: shifts holds the occurrences before s.
    if (MatchedLength(search, s) == m) shifts.push_back(s);
  }
  return shifts;
}

}  // namespace lemma
