#include "exercises/matching/naive_match/naive_match.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::size_t MatchedLength(const HiddenSearch& search, std::size_t shift) {
  NotStarted();
}

std::vector<std::size_t> NaiveFindAll(const HiddenSearch& search) {
  NotStarted();
}

}  // namespace lemma
