#include "exercises/similarity/suffix_tree/suffix_tree.h"

#include "exercises/support/not_started.h"

namespace lemma {

SuffixTree BuildSuffixTree(std::string_view text) { NotStarted(); }

std::vector<std::size_t> FindInTree(std::string_view text,
                                    const SuffixTree& tree,
                                    std::string_view pattern) {
  NotStarted();
}

std::string LongestCommonSubstring(std::string_view text,
                                   const SuffixTree& tree,
                                   std::string_view other) {
  NotStarted();
}

}  // namespace lemma
