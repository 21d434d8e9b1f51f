#ifndef GRADER_PROPERTIES_SIMILARITY_SUBSTRINGS_PROBES_H_
#define GRADER_PROPERTIES_SIMILARITY_SUBSTRINGS_PROBES_H_

#include "exercises/similarity/substrings/substrings.h"
#include "grader/properties/similarity/pair_inputs.h"
#include "grader/properties/strings/inputs.h"
#include "grader/subject/probe.h"

namespace lemma {

inline constexpr std::uint64_t kLargestModulus = std::uint64_t{1} << 62;

struct WordModulo {
  std::string word;
  std::uint64_t modulus;
  bool Valid() const { return modulus >= 1 && modulus <= kLargestModulus; }
};
LEMMA_RECORD(WordModulo, word, modulus);

LEMMA_PROBE(SubstringCount, Word, std::uint64_t) {
  return CountSubstrings(Exact(in.word));
}

// A word that gets the header's whole allowance.
struct LongWord {
  std::string word;
  bool Valid() const { return word.size() <= 1024; }
  std::uint64_t StepBudget() const {
    return 2'000'000 + 200 * word.size() * word.size();
  }
};
LEMMA_RECORD(LongWord, word);

LEMMA_PROBE(LongSubstringCount, LongWord, std::uint64_t) {
  return CountSubstrings(Exact(in.word));
}

LEMMA_PROBE(SubsequenceCount, WordModulo, std::uint64_t) {
  return CountSubsequences(Exact(in.word), in.modulus);
}

LEMMA_PROBE(SubsequenceTest, WordPair, bool) {
  return IsSubsequence(Exact(in.a), Exact(in.b));
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_SIMILARITY_SUBSTRINGS_PROBES_H_
