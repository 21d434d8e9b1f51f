#include "exercises/matching/kmp/kmp.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::vector<std::size_t> KmpStates(std::string_view text,
                                   std::string_view pattern,
                                   std::span<const std::size_t> pi) {
  NotStarted();
}

std::vector<std::size_t> KmpFindAll(std::string_view text,
                                    std::string_view pattern,
                                    std::span<const std::size_t> pi) {
  NotStarted();
}

}  // namespace lemma
