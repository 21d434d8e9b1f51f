// Pairs of words, made from the families of word_cases.h.

#ifndef GRADER_PROPERTIES_SIMILARITY_PAIR_CASES_H_
#define GRADER_PROPERTIES_SIMILARITY_PAIR_CASES_H_

#include <string>
#include <string_view>

#include "grader/properties/similarity/pair_inputs.h"
#include "grader/properties/strings/word_cases.h"

namespace lemma {

// Every pair with at most this many letters between them, fewest first.
Cases<WordPair> AllPairs(std::string_view alphabet, std::size_t max_letters);

// `count` pairs of independent words, each of up to this length.
Cases<WordPair> RandomPairs(std::string_view alphabet, std::size_t max_length,
                            int count);

// Words of every shape, each with a copy that is at most `edits` edits away.
Cases<WordPair> EditedPairs(std::size_t max_length, int edits, int count);

// Short pairs around each of the 256 bytes, so that none is safe as a
// separator, and none may be taken for another.
Cases<WordPair> BytePairs();

}  // namespace lemma

#endif  // GRADER_PROPERTIES_SIMILARITY_PAIR_CASES_H_
