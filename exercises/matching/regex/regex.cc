#include "exercises/matching/regex/regex.h"

#include "exercises/support/not_started.h"

namespace lemma {

Nfa Compile(const Expression& expression) { NotStarted(); }

std::vector<std::vector<std::size_t>> ActiveStates(const Nfa& nfa,
                                                   std::string_view text) {
  NotStarted();
}

bool Accepts(const Nfa& nfa, std::string_view text) { NotStarted(); }

}  // namespace lemma
