#ifndef GRADER_PROPERTIES_MATCHING_BOYER_MOORE_PROBES_H_
#define GRADER_PROPERTIES_MATCHING_BOYER_MOORE_PROBES_H_

#include <stdexcept>

#include "exercises/matching/boyer_moore/boyer_moore.h"
#include "grader/properties/strings/inputs.h"
#include "grader/subject/probe.h"
#include "grader/subject/run_records.h"

namespace lemma {

struct Pattern {
  std::string pattern;
  bool Valid() const { return !pattern.empty(); }
  // Enough for the good-suffix table from the definition.
  std::uint64_t StepBudget() const {
    const std::uint64_t m = pattern.size();
    return 2'000'000 + 100 * m * m * m;
  }
};
LEMMA_RECORD(Pattern, pattern);

struct CountedAlignments {
  Positions tried;
  Positions matches;
  std::uint64_t reads;
};
LEMMA_RECORD(CountedAlignments, tried, matches, reads);

inline Lengths DefinedLast(const Pattern& in) {
  Lengths last;
  for (int byte = 0; byte < 256; ++byte) {
    const std::size_t index = in.pattern.rfind(static_cast<char>(byte));
    last.push_back(index == std::string::npos ? 0 : index + 1);
  }
  return last;
}

// Tries every move, the smallest last, and compares the moved pattern with
// itself from the right. Quadratic at worst, but quick on random words.
inline Lengths DefinedGood(const Pattern& in) {
  const std::string& pattern = in.pattern;
  const std::size_t m = pattern.size();
  Lengths good(m + 1);
  for (std::size_t move = m; move > 0; --move) {
    std::size_t k = 0;
    while (k + move < m && pattern[m - 1 - k - move] == pattern[m - 1 - k]) ++k;
    // With no letter left to differ, the move suits any longer suffix too.
    const std::size_t most = k + move < m ? k : m;
    for (; k <= most; ++k) good[k] = move;
  }
  return good;
}

class CountingText : public CountedText {
 public:
  explicit CountingText(std::string_view text) : text_(text) {}

  std::size_t size() const override { return text_.size(); }
  char Read(std::size_t i) const override {
    if (i >= text_.size())
      throw std::out_of_range("Read(" + std::to_string(i) +
                              ") is past the end of the text");
    ++reads_;
    return text_[i];
  }

  std::uint64_t reads() const { return reads_; }

 private:
  std::string_view text_;
  mutable std::uint64_t reads_ = 0;
};

LEMMA_PROBE(Last, Pattern, Lengths) {
  return BadCharacterTable(Exact(in.pattern));
}

LEMMA_PROBE(Good, Pattern, Lengths) {
  return GoodSuffixTable(Exact(in.pattern));
}

LEMMA_PROBE(Aligned, Search, CountedAlignments) {
  const CountingText text(in.text);
  const auto [tried, matches] =
      BoyerMoore(text, Exact(in.pattern), DefinedLast({in.pattern}),
                 DefinedGood({in.pattern}));
  return {tried, matches, text.reads()};
}

LEMMA_PROBE(RunMatcher, run::TextPart, run::Offsets) {
  const Exact pattern(in.patterns[0]);
  return {BoyerMoore(CountingText(in.text), pattern, BadCharacterTable(pattern),
                     GoodSuffixTable(pattern))
              .matches};
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_MATCHING_BOYER_MOORE_PROBES_H_
