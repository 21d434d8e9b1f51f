// The named families of words that all string exercises draw on.

#ifndef GRADER_PROPERTIES_STRINGS_WORD_CASES_H_
#define GRADER_PROPERTIES_STRINGS_WORD_CASES_H_

#include <string>
#include <string_view>
#include <vector>

#include "grader/engine/cost.h"
#include "grader/properties/strings/inputs.h"

namespace lemma {

// Every word of exactly this length, in alphabetical order.
std::vector<std::string> WordsOfLength(std::string_view alphabet,
                                       std::size_t length);

// Each of these makes a word of length n.
std::string RandomWord(std::string_view alphabet, std::size_t n, Rng& rng);
std::string Repeated(std::string_view unit,
                     std::size_t n);   // a prefix of unit unit ...
std::string OneLetter(std::size_t n);  // a^n: every shift matches
std::string OneLetterThenB(
    std::size_t n);                    // a^(n-1) b: fails at the last moment
std::string Fibonacci(std::size_t n);  // the longest chains of borders
std::string ThueMorse(std::size_t n);  // collides under hashing mod 2^64
std::string DeBruijn(std::size_t n);   // the most distinct substrings
std::string NearPeriodic(std::size_t n,
                         Rng& rng);  // a short period, with one flaw
std::string AllBytes(std::size_t n,
                     Rng& rng);  // any 256 in a row are all different
std::string NaturalText(std::size_t n, Rng& rng);  // English words

struct WordShape {
  const char* name;
  std::string (*make)(std::size_t n, Rng& rng);
};

// All of the above, and random binary words.
const std::vector<WordShape>& WordShapes();

// Every word up to this length, the empty one first.
Cases<Word> AllWords(std::string_view alphabet, std::size_t max_length);

// `count` words of each shape, with lengths rising to `max_length`.
Cases<Word> ShapedWords(std::size_t max_length, int count = 12);

// Short words around each of the 256 bytes, so that none is safe as a
// separator.
Cases<Word> ByteWords();

// Every shape at these sizes.
std::vector<Family<Word>> WordFamilies(const std::vector<std::size_t>& sizes);

}  // namespace lemma

#endif  // GRADER_PROPERTIES_STRINGS_WORD_CASES_H_
