// The definition of a period.

#ifndef GRADER_PROPERTIES_PERIODICITY_PERIOD_CASES_H_
#define GRADER_PROPERTIES_PERIODICITY_PERIOD_CASES_H_

#include <cstddef>
#include <string_view>

namespace lemma {

// Whether word[i] = word[i + p] wherever both exist.
inline bool HasPeriod(std::string_view word, std::size_t p) {
  return p >= word.size() || word.starts_with(word.substr(p));
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_PERIODICITY_PERIOD_CASES_H_
