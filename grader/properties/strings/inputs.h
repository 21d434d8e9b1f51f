// The inputs that string exercises share, and the definitions that judge them.

#ifndef GRADER_PROPERTIES_STRINGS_INPUTS_H_
#define GRADER_PROPERTIES_STRINGS_INPUTS_H_

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "grader/wire/codec.h"

namespace lemma {

using Positions = std::vector<std::size_t>;
using Lengths = std::vector<std::size_t>;

struct Word {
  std::string word;
  bool Valid() const { return true; }
};
LEMMA_RECORD(Word, word);

struct Search {
  std::string text;
  std::string pattern;
  bool Valid() const { return !pattern.empty(); }
};
LEMMA_RECORD(Search, text, pattern);

// The length of the longest prefix of the pattern that is a suffix of the text.
// Tries every length.
std::size_t LongestOverlap(std::string_view text, std::string_view pattern);

// Entry i is LongestOverlap(text[0..i], pattern). Cubic at worst, but it
// remembers its answers, which is quick on the repetitive families at any size.
Lengths Overlaps(const Search& search);

// Entry i is the length of the longest proper border of word[0..i]. As quick as
// Overlaps.
Lengths LongestBorders(const Word& in);

// The shifts at which the pattern occurs, in rising order. As quick as
// Overlaps.
Positions Occurrences(const Search& search);

}  // namespace lemma

#endif  // GRADER_PROPERTIES_STRINGS_INPUTS_H_
