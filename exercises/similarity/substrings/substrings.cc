#include "exercises/similarity/substrings/substrings.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::uint64_t CountSubstrings(std::string_view word) { NotStarted(); }

std::uint64_t CountSubsequences(std::string_view word, std::uint64_t modulus) {
  NotStarted();
}

bool IsSubsequence(std::string_view a, std::string_view b) { NotStarted(); }

}  // namespace lemma
