#include "grader/properties/strings/search_cases.h"

#include <algorithm>

namespace lemma {

Cases<Search> AllSearches(std::string_view alphabet, std::size_t max_letters) {
  return Cases<Search>([letters = std::string(alphabet), max_letters](
                           Rng&, const Yield<Search>& yield) {
    for (std::size_t total = 1; total <= max_letters; ++total) {
      const std::vector<std::string> words = WordsOfLength(letters, total);
      for (std::size_t m = 1; m <= total; ++m) {
        for (const std::string& word : words)
          yield({word.substr(m), word.substr(0, m)});
      }
    }
  });
}

Cases<Search> ShapedSearches(std::size_t max_length, int count) {
  return Cases<Search>([=](Rng& rng, const Yield<Search>& yield) {
    ShapedWords(max_length, count).Generate(rng, [&](const Word& in) {
      const std::string& text = in.word;
      if (text.empty()) return;
      for (const std::size_t longest :
           {std::min<std::size_t>(text.size(), 8), (text.size() + 1) / 2}) {
        const std::size_t m = 1 + rng.Below(longest);
        std::string pattern = text.substr(rng.Below(text.size() - m + 1), m);
        yield({text, pattern});
        pattern[rng.Below(m)] ^= 'a' ^ 'b';
        yield({text, pattern});
      }
      yield({text.substr(0, text.size() - rng.Below(2)), text});
    });
  });
}

Cases<Search> ByteSearches() {
  return Cases<Search>([](Rng&, const Yield<Search>& yield) {
    for (int code = 0; code < 256; ++code) {
      const char c = static_cast<char>(code);
      const char twin = static_cast<char>(code ^ 0x80);
      for (const Search& search : {Search{{c}, {c}},
                                   {{'a', c}, {c}},
                                   {{twin}, {c}},
                                   {{'a', c, 'a'}, "a"},
                                   {{c, 'a', c, c, 'a', c}, {c, 'a', c}}})
        yield(search);
    }
  });
}

std::vector<Family<Search>> HardSearchFamilies(
    const std::vector<std::size_t>& sizes) {
  return {{"one letter",
           [](std::size_t n, Rng&) {
             return Search{OneLetter(n), OneLetter(n / 4)};
           },
           sizes},
          {"a^k b",
           [](std::size_t n, Rng&) {
             return Search{OneLetter(n), OneLetterThenB(n / 4)};
           },
           sizes},
          {"b a^k",
           [](std::size_t n, Rng&) {
             return Search{OneLetter(n), "b" + OneLetter(n / 4 - 1)};
           },
           sizes},
          {"Fibonacci",
           [](std::size_t n, Rng&) {
             return Search{Fibonacci(n), Fibonacci(n / 4)};
           },
           sizes},
          {"near-periodic",
           [](std::size_t n, Rng& rng) {
             const std::string pattern = NearPeriodic(n / 4, rng);
             return Search{
                 Repeated(pattern.substr(0, n / 8), n - n / 4) + pattern,
                 pattern};
           },
           sizes}};
}

std::vector<Family<Search>> ShapedSearchFamilies(
    const std::vector<std::size_t>& sizes) {
  std::vector<Family<Search>> families;
  for (const WordShape& shape : WordShapes()) {
    const auto make = [shape](std::size_t n, Rng& rng) {
      const std::string text = shape.make(n, rng);
      return Search{text, text.substr(0, n / 4)};
    };
    families.push_back(
        {std::string(shape.name) + ", its first quarter", make, sizes});
  }
  return families;
}

std::vector<Family<Search>> HugeSearchFamily() {
  const auto make = [](std::size_t n, Rng&) {
    const std::size_t m = n / 8 + 1;
    return Search{
        std::string(n - m - m / 2 - 2, 'b') + OneLetter(m + m / 2 + 2),
        OneLetter(m)};
  };
  return {{"a run at the far end", make, {1 << 12, 1 << 17, (1 << 20) + 4096}}};
}

}  // namespace lemma
