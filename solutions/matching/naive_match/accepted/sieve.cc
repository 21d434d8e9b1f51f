// The same comparisons in another order: all shifts start as candidates, and
// each letter of the pattern in turn removes those that it refutes.

#include <numeric>

#include "naive_match.h"

namespace lemma {

std::size_t MatchedLength(const HiddenSearch& search, std::size_t shift) {
  for (std::size_t j = 0; j != search.pattern_size(); ++j) {
    if (!search.Same(shift + j, j)) return j;
  }
  return search.pattern_size();
}

std::vector<std::size_t> NaiveFindAll(const HiddenSearch& search) {
  if (search.pattern_size() > search.text_size()) return {};
  std::vector<std::size_t> alive(search.text_size() - search.pattern_size() +
                                 1);
  std::iota(alive.begin(), alive.end(), 0);
  for (std::size_t j = 0; j < search.pattern_size() && !alive.empty(); ++j) {
    std::erase_if(alive, [&](std::size_t s) { return !search.Same(s + j, j); });
  }
  return alive;
}

}  // namespace lemma
