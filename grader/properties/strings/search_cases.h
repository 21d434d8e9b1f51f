// Texts with patterns, made from the families of word_cases.h.

#ifndef GRADER_PROPERTIES_STRINGS_SEARCH_CASES_H_
#define GRADER_PROPERTIES_STRINGS_SEARCH_CASES_H_

#include <string_view>
#include <vector>

#include "grader/properties/strings/word_cases.h"

namespace lemma {

// Every text and pattern with at most this many letters between them, fewest
// first. The empty text, and patterns longer than their text, are among them.
Cases<Search> AllSearches(std::string_view alphabet, std::size_t max_letters);

// `count` texts of each shape, up to this length. A pattern is a piece of its
// text, such a piece with a letter changed, or longer than the text.
Cases<Search> ShapedSearches(std::size_t max_length, int count = 12);

// Short searches around each of the 256 bytes, so that none is safe as a
// separator, and none may be taken as negative.
Cases<Search> ByteSearches();

// The worst cases of matchers, with n the size and m = n / 4: a^n against a^m,
// a^(m-1) b and b a^(m-1); Fibonacci; and near-periodic.
std::vector<Family<Search>> HardSearchFamilies(
    const std::vector<std::size_t>& sizes);

// Every shape against its own first quarter.
std::vector<Family<Search>> ShapedSearchFamilies(
    const std::vector<std::size_t>& sizes);

// Two searches that end slow code soon, and then one with n > 2^20, m > 2^17
// and more than 2^16 occurrences, past narrow integers and the usual fixed
// buffers.
std::vector<Family<Search>> HugeSearchFamily();

inline std::uint64_t TextPlusPattern(const Search& in) {
  return in.text.size() + in.pattern.size();
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_STRINGS_SEARCH_CASES_H_
