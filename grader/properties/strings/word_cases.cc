#include "grader/properties/strings/word_cases.h"

#include <array>
#include <bit>

namespace lemma {

std::vector<std::string> WordsOfLength(std::string_view alphabet,
                                       std::size_t length) {
  if (length == 0) return {""};
  std::vector<std::string> words;
  for (const std::string& start : WordsOfLength(alphabet, length - 1)) {
    for (const char letter : alphabet) words.push_back(start + letter);
  }
  return words;
}

std::string RandomWord(std::string_view alphabet, std::size_t n, Rng& rng) {
  std::string word(n, ' ');
  for (char& letter : word) letter = rng.Pick(alphabet);
  return word;
}

std::string Repeated(std::string_view unit, std::size_t n) {
  std::string word(unit);
  while (word.size() < n) word += word;
  return word.substr(0, n);
}

std::string OneLetter(std::size_t n) { return Repeated("a", n); }

std::string OneLetterThenB(std::size_t n) {
  return n == 0 ? "" : OneLetter(n - 1) + "b";
}

std::string Fibonacci(std::size_t n) {
  std::string previous = "a";
  std::string word = "ab";
  while (word.size() < n) previous = std::exchange(word, word + previous);
  return word.substr(0, n);
}

std::string ThueMorse(std::size_t n) {
  std::string word(n, ' ');
  for (std::size_t i = 0; i < n; ++i) word[i] = "ab"[std::popcount(i) % 2];
  return word;
}

// Writes b whenever that ends a window not yet seen, and otherwise a.
std::string DeBruijn(std::size_t n) {
  std::vector<bool> seen(std::bit_ceil(std::max<std::size_t>(n, 2)));
  std::string word(std::countr_zero(seen.size()), 'a');
  for (std::size_t window = 0; word.size() < n;) {
    seen[window] = true;
    window = 2 * window % seen.size() + 1;
    if (seen[window]) --window;
    word += "ab"[window % 2];
  }
  return word.substr(0, n);
}

std::string NearPeriodic(std::size_t n, Rng& rng) {
  std::string word = Repeated(RandomWord("ab", 1 + rng.Below(6), rng) + "b", n);
  if (n > 0) word[n / 2 + rng.Below(n - n / 2)] ^= 'a' ^ 'b';
  return word;
}

std::string AllBytes(std::size_t n, Rng& rng) {
  const std::uint64_t stride = 2 * rng.Below(128) + 1;
  const std::uint64_t first = rng.Below(256);
  std::string word(n, ' ');
  for (std::size_t i = 0; i < n; ++i)
    word[i] = static_cast<char>(first + i * stride);
  return word;
}

std::string NaturalText(std::size_t n, Rng& rng) {
  static constexpr std::array kWords = {
      "the",     "of",    "and",   "a",       "to",    "in",      "is",
      "that",    "it",    "for",   "with",    "as",    "every",   "word",
      "has",     "no",    "more",  "than",    "one",   "proof",   "which",
      "we",      "can",   "check", "by",      "hand",  "when",    "small",
      "numbers", "river", "flows", "under",   "old",   "bridge",  "while",
      "people",  "walk",  "home",  "through", "quiet", "morning", "zero",
      "just",    "next"};
  std::string text;
  while (text.size() < n) {
    // The lesser of two draws favours the common words.
    const std::uint64_t first = rng.Below(kWords.size());
    text += kWords[std::min(first, rng.Below(kWords.size()))];
    text += rng.Below(9) == 0 ? ". " : " ";
  }
  return text.substr(0, n);
}

const std::vector<WordShape>& WordShapes() {
  static const auto& shapes = *new std::vector<WordShape>{
      {"one letter", [](std::size_t n, Rng&) { return OneLetter(n); }},
      {"a^k b", [](std::size_t n, Rng&) { return OneLetterThenB(n); }},
      {"Fibonacci", [](std::size_t n, Rng&) { return Fibonacci(n); }},
      {"Thue-Morse", [](std::size_t n, Rng&) { return ThueMorse(n); }},
      {"de Bruijn", [](std::size_t n, Rng&) { return DeBruijn(n); }},
      {"near-periodic", NearPeriodic},
      {"all 256 bytes", AllBytes},
      {"natural text", NaturalText},
      {"random binary",
       [](std::size_t n, Rng& rng) { return RandomWord("ab", n, rng); }}};
  return shapes;
}

Cases<Word> AllWords(std::string_view alphabet, std::size_t max_length) {
  return Cases<Word>([letters = std::string(alphabet), max_length](
                         Rng&, const Yield<Word>& yield) {
    for (std::size_t length = 0; length <= max_length; ++length) {
      for (std::string& word : WordsOfLength(letters, length))
        yield({std::move(word)});
    }
  });
}

Cases<Word> ShapedWords(std::size_t max_length, int count) {
  return Cases<Word>([=](Rng& rng, const Yield<Word>& yield) {
    for (int round = 1; round <= count; ++round) {
      const std::size_t longest = max_length * round / count;
      for (const WordShape& shape : WordShapes())
        yield({shape.make(
            longest - (round < count ? rng.Below(longest / 2 + 1) : 0), rng)});
    }
  });
}

Cases<Word> ByteWords() {
  return Cases<Word>([](Rng&, const Yield<Word>& yield) {
    for (int code = 0; code < 256; ++code) {
      const char c = static_cast<char>(code);
      const char twin = static_cast<char>(code ^ 0x80);
      for (const std::string& word :
           {std::string{c, c}, {c, twin}, {'a', c, 'a'}, {c, 'a', c, c, 'a'}})
        yield({word});
    }
  });
}

std::vector<Family<Word>> WordFamilies(const std::vector<std::size_t>& sizes) {
  std::vector<Family<Word>> families;
  for (const WordShape& shape : WordShapes()) {
    families.push_back(
        {shape.name,
         [shape](std::size_t n, Rng& rng) { return Word{shape.make(n, rng)}; },
         sizes});
  }
  return families;
}

}  // namespace lemma
