#include "exercises/similarity/edit_distance/edit_distance.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::size_t EditDistance(std::string_view a, std::string_view b) {
  NotStarted();
}

std::vector<Edit> EditScript(std::string_view a, std::string_view b) {
  NotStarted();
}

std::vector<Match> LongestCommonSubsequence(std::string_view a,
                                            std::string_view b) {
  NotStarted();
}

}  // namespace lemma
