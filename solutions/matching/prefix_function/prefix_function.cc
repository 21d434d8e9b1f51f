#include "exercises/matching/prefix_function/prefix_function.h"

namespace lemma {

std::vector<std::size_t> PrefixFunction(std::string_view pattern) {
  std::vector<std::size_t> pi(pattern.size());
  std::size_t k = 0;
  for (std::size_t i = 1; i < pattern.size(); ++i) {
    // Invariant: pi[0..i) is complete, and k is pi[i - 1].
    while (k > 0 && pattern[k] != pattern[i]) k = pi[k - 1];
    if (pattern[k] == pattern[i]) ++k;
    pi[i] = k;
  }
  return pi;
}

}  // namespace lemma
