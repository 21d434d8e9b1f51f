#include "exercises/matching/kmp/kmp.h"

namespace lemma {

std::vector<std::size_t> KmpStates(std::string_view text,
                                   std::string_view pattern,
                                   std::span<const std::size_t> pi) {
  std::vector<std::size_t> states;
  std::size_t matched = 0;
  for (const char letter : text) {
    if (matched == pattern.size()) matched = pi.back();
    while (matched > 0 && pattern[matched] != letter) matched = pi[matched - 1];
    if (pattern[matched] == letter) ++matched;
    states.push_back(matched);
  }
  return states
}

std::vector<std::size_t> KmpFindAll(std::string_view text,
                                    std::string_view pattern,
                                    std::span<const std::size_t> pi) {
  std::vector<std::size_t> shifts;
  std::size_t end = 0;
  for (const std::size_t state : KmpStates(text, pattern, pi)) {
    ++end;
    if (state == pattern.size()) shifts.push_back(end - state);
  }
  return shifts;
}

}  // namespace lemma
