// What the search reads in the text of a submission and of its header.

#ifndef GRADER_ENGINE_SEARCH_CLUES_H_
#define GRADER_ENGINE_SEARCH_CLUES_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace lemma::search {

struct Clues {
  static Clues Read(std::string_view source, std::string_view headers);

  // In rising order: the code's numbers, with those that simple expressions
  // such as `1 << 16` and `1e9 + 7` spell, and the limits of its narrow types.
  std::vector<std::uint64_t> constants;
  // In rising order: the numbers in the headers, among them the maxima.
  std::vector<std::uint64_t> stated;
  // Those of the short strings and characters in the code, such as a separator.
  std::string letters;
  // Pairs of strings of one length that have the same polynomial hash, for some
  // base and modulus among the constants.
  std::vector<std::pair<std::string, std::string>> twins;
};

}  // namespace lemma::search

#endif  // GRADER_ENGINE_SEARCH_CLUES_H_
