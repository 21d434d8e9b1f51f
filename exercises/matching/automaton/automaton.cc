#include "exercises/matching/automaton/automaton.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::size_t SuffixFunction(std::string_view pattern, std::string_view word) {
  NotStarted();
}

TransitionTable BuildTable(std::string_view pattern,
                           std::string_view alphabet) {
  NotStarted();
}

std::vector<std::size_t> AutomatonStates(const TransitionTable& table,
                                         std::string_view alphabet,
                                         std::string_view text) {
  NotStarted();
}

std::vector<std::size_t> AutomatonFindAll(const TransitionTable& table,
                                          std::string_view alphabet,
                                          std::string_view text) {
  NotStarted();
}

}  // namespace lemma
