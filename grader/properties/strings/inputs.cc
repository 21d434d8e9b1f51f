#include "grader/properties/strings/inputs.h"

#include <algorithm>
#include <unordered_map>

namespace lemma {

std::size_t LongestOverlap(std::string_view text, std::string_view pattern) {
  for (std::size_t length = std::min(text.size(), pattern.size()); length > 0;
       --length) {
    const std::string_view suffix = text.substr(text.size() - length);
    if (suffix.back() == pattern[length - 1] &&
        suffix.front() == pattern.front() && pattern.starts_with(suffix))
      return length;
  }
  return 0;
}

Lengths Overlaps(const Search& search) {
  const std::string_view text = search.text;
  const std::string_view pattern = search.pattern;
  // An overlap depends only on the previous one and on the new letter.
  std::unordered_map<std::size_t, std::size_t> known;
  Lengths overlaps(text.size());
  std::size_t overlap = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (overlap < pattern.size() && pattern[overlap] == text[i]) {
      ++overlap;
    } else if (overlap <= 16) {
      overlap = LongestOverlap(text.substr(i - overlap, overlap + 1), pattern);
    } else {
      const auto [entry, is_new] = known.try_emplace(
          256 * overlap + static_cast<unsigned char>(text[i]));
      if (is_new)
        entry->second =
            LongestOverlap(text.substr(i - overlap, overlap + 1), pattern);
      overlap = entry->second;
    }
    overlaps[i] = overlap;
  }
  return overlaps;
}

Lengths LongestBorders(const Word& in) {
  if (in.word.empty()) return {};
  Lengths borders = Overlaps({in.word.substr(1), in.word});
  borders.insert(borders.begin(), 0);
  return borders;
}

Positions Occurrences(const Search& search) {
  const Lengths overlaps = Overlaps(search);
  Positions shifts;
  for (std::size_t i = 0; i < overlaps.size(); ++i) {
    if (overlaps[i] == search.pattern.size())
      shifts.push_back(i + 1 - overlaps[i]);
  }
  return shifts;
}

}  // namespace lemma
