#include "exercises/matching/boyer_moore/boyer_moore.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::vector<std::size_t> BadCharacterTable(std::string_view pattern) {
  NotStarted();
}

std::vector<std::size_t> GoodSuffixTable(std::string_view pattern) {
  NotStarted();
}

Alignments BoyerMoore(const CountedText& text, std::string_view pattern,
                      std::span<const std::size_t> last,
                      std::span<const std::size_t> good) {
  NotStarted();
}

}  // namespace lemma
