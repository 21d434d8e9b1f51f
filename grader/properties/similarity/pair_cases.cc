#include "grader/properties/similarity/pair_cases.h"

namespace lemma {

Cases<WordPair> AllPairs(std::string_view alphabet, std::size_t max_letters) {
  return Cases<WordPair>([words = AllWords(alphabet, max_letters)](
                             Rng& rng, const Yield<WordPair>& yield) {
    words.Generate(rng, [&yield](const Word& in) {
      for (std::size_t cut = 0; cut <= in.word.size(); ++cut)
        yield({in.word.substr(0, cut), in.word.substr(cut)});
    });
  });
}

Cases<WordPair> RandomPairs(std::string_view alphabet, std::size_t max_length,
                            int count) {
  return Cases<WordPair>::Random(
      count, [letters = std::string(alphabet), max_length](Rng& rng) {
        return WordPair{RandomWord(letters, 1 + rng.Below(max_length), rng),
                        RandomWord(letters, 1 + rng.Below(max_length), rng)};
      });
}

Cases<WordPair> EditedPairs(std::size_t max_length, int edits, int count) {
  return ShapedWords(max_length, count).Map([edits](const Word& in, Rng& rng) {
    std::string copy = in.word;
    for (int edit = 0; edit < edits && !copy.empty(); ++edit) {
      const std::size_t position = rng.Below(copy.size());
      const std::size_t removed = rng.Below(2);
      const std::size_t added = rng.Below(2);
      copy.replace(position, removed, added, rng.Pick(in.word));
    }
    return WordPair{in.word, copy};
  });
}

Cases<WordPair> BytePairs() {
  return Cases<WordPair>([](Rng&, const Yield<WordPair>& yield) {
    for (int code = 0; code < 256; ++code) {
      const char c = static_cast<char>(code);
      const char twin = static_cast<char>(code ^ 0x80);
      yield({{'a', c, c}, {c, 'b', c}});
      yield({{c, 'a'}, {twin, 'a', c}});
      yield({{'a'}, {'a', c}});
    }
  });
}

}  // namespace lemma
