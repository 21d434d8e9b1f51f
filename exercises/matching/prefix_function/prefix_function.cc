#include "exercises/matching/prefix_function/prefix_function.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::vector<std::size_t> PrefixFunction(std::string_view pattern) {
  NotStarted();
}

}  // namespace lemma
