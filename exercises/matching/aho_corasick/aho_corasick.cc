#include "exercises/matching/aho_corasick/aho_corasick.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::vector<std::vector<std::size_t>> FailureDepths(
    std::span<const std::string_view> patterns) {
  NotStarted();
}

std::vector<std::size_t> AhoCorasickStates(
    std::string_view text, std::span<const std::string_view> patterns) {
  NotStarted();
}

std::vector<Match> AhoCorasickFindAll(
    std::string_view text, std::span<const std::string_view> patterns) {
  NotStarted();
}

}  // namespace lemma
