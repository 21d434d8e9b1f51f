#ifndef GRADER_PROPERTIES_SIMILARITY_EDIT_DISTANCE_PROBES_H_
#define GRADER_PROPERTIES_SIMILARITY_EDIT_DISTANCE_PROBES_H_

#include "exercises/similarity/edit_distance/edit_distance.h"
#include "grader/properties/similarity/pair_inputs.h"
#include "grader/subject/probe.h"

namespace lemma {

LEMMA_RECORD(Edit, kind, position, letter);
LEMMA_RECORD(Match, in_a, in_b);

struct WordList {
  std::vector<std::string> words;
  bool Valid() const { return true; }
  // Ten times the header's allowance, and a call's own cost, for every pair.
  std::uint64_t StepBudget() const {
    std::uint64_t rows = 0;
    for (const std::string& word : words) rows += word.size() + 1;
    return 2'000'000 + 4000 * rows * rows;
  }
};
LEMMA_RECORD(WordList, words);

LEMMA_PROBE(Distance, WordPair, std::size_t) {
  return EditDistance(Exact(in.a), Exact(in.b));
}

// The distance from each word to each word, row by row.
LEMMA_PROBE(AllDistances, WordList, std::vector<std::size_t>) {
  std::vector<std::size_t> distances;
  for (const std::string& a : in.words) {
    for (const std::string& b : in.words)
      distances.push_back(EditDistance(Exact(a), Exact(b)));
  }
  return distances;
}

LEMMA_PROBE(Script, WordPair, std::vector<Edit>) {
  return EditScript(Exact(in.a), Exact(in.b));
}

LEMMA_PROBE(Common, WordPair, std::vector<Match>) {
  return LongestCommonSubsequence(Exact(in.a), Exact(in.b));
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_SIMILARITY_EDIT_DISTANCE_PROBES_H_
