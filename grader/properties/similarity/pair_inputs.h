// The input of the exercises that compare two words.

#ifndef GRADER_PROPERTIES_SIMILARITY_PAIR_INPUTS_H_
#define GRADER_PROPERTIES_SIMILARITY_PAIR_INPUTS_H_

#include <string>

#include "grader/wire/codec.h"

namespace lemma {

struct WordPair {
  std::string a;
  std::string b;
  bool Valid() const { return true; }
};
LEMMA_RECORD(WordPair, a, b);

}  // namespace lemma

#endif  // GRADER_PROPERTIES_SIMILARITY_PAIR_INPUTS_H_
