// The shared oracles against the plain definitions, and what each family of
// inputs promises.

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "grader/properties/strings/search_cases.h"

namespace lemma {
namespace {

template <typename In>
std::vector<In> Listed(const Cases<In>& cases) {
  std::vector<In> inputs;
  Rng rng(1);
  cases.Generate(rng, [&inputs](const In& in) { inputs.push_back(in); });
  return inputs;
}

// The length of the longest prefix of the pattern, of at most `most` letters,
// in which the text ends.
std::size_t LongestFit(std::string_view text, std::string_view pattern,
                       std::size_t most) {
  while (!text.ends_with(pattern.substr(0, most))) --most;
  return most;
}

std::set<std::string> Windows(const std::string& word, std::size_t length) {
  std::set<std::string> windows;
  for (std::size_t s = 0; s + length <= word.size(); ++s)
    windows.insert(word.substr(s, length));
  return windows;
}

// Applies the substitution a -> for_a, b -> for_b.
std::string Substituted(std::string_view word, const char* for_a,
                        const char* for_b) {
  std::string image;
  for (const char letter : word) image += letter == 'a' ? for_a : for_b;
  return image;
}

// The shaped ones have the long overlaps that Overlaps remembers.
std::vector<Search> Searches() {
  return Listed(AllSearches("ab", 10) + AllSearches("abc", 6) +
                ShapedSearches(150) + ByteSearches());
}

TEST(Oracles, OverlapsAreTheLongestPrefixesThatEndThere) {
  for (const auto& [text, pattern] : Searches()) {
    Lengths expected;
    for (std::size_t end = 1; end <= text.size(); ++end)
      expected.push_back(
          LongestFit(text.substr(0, end), pattern, pattern.size()));
    ASSERT_EQ(Overlaps({text, pattern}), expected) << pattern << " in " << text;
    ASSERT_EQ(LongestOverlap(text, pattern), text.empty() ? 0 : expected.back())
        << pattern << " in " << text;
  }
}

TEST(Oracles, OccurrencesAreTheWindowsThatEqualThePattern) {
  for (const auto& [text, pattern] : Searches()) {
    Positions expected;
    for (std::size_t s = 0; s < text.size(); ++s) {
      if (text.substr(s, pattern.size()) == pattern) expected.push_back(s);
    }
    ASSERT_EQ(Occurrences({text, pattern}), expected)
        << pattern << " in " << text;
  }
}

TEST(Oracles, LongestBordersAreProper) {
  for (const auto& [word] : Listed(AllWords("ab", 12) + AllWords("abc", 7) +
                                   ShapedWords(150) + ByteWords())) {
    Lengths expected;
    for (std::size_t i = 0; i < word.size(); ++i)
      expected.push_back(LongestFit(word.substr(0, i + 1), word, i));
    ASSERT_EQ(LongestBorders({word}), expected) << word;
  }
}

TEST(Families, EveryShapeHasTheLengthAskedFor) {
  Rng rng(1);
  for (const WordShape& shape : WordShapes()) {
    for (std::size_t n = 0; n <= 70; ++n)
      ASSERT_EQ(shape.make(n, rng).size(), n) << shape.name;
  }
}

TEST(Families, RunsRepeatTheirUnit) {
  EXPECT_EQ(Repeated("abc", 7), "abcabca");
  EXPECT_EQ(OneLetter(4), "aaaa");
  EXPECT_EQ(OneLetterThenB(4), "aaab");
}

TEST(Families, FibonacciAndThueMorseAreFixedBySubstitution) {
  EXPECT_TRUE(
      Substituted(Fibonacci(500), "ab", "a").starts_with(Fibonacci(500)));
  EXPECT_EQ(Substituted(ThueMorse(500), "ab", "ba"), ThueMorse(1000));
  EXPECT_EQ(ThueMorse(1), "a");
}

TEST(Families, DeBruijnWindowsAllDiffer) {
  for (std::size_t order = 1; order <= 10; ++order) {
    const std::size_t n = std::size_t{1} << order;
    EXPECT_EQ(Windows(DeBruijn(n), order).size(), n - order + 1) << order;
  }
}

TEST(Families, NearPeriodicHasOneFlawInAShortPeriod) {
  Rng rng(1);
  for (int round = 0; round < 100; ++round) {
    const std::string word = NearPeriodic(60, rng);
    std::set<std::size_t> flaw_counts;
    for (std::size_t period = 1; period <= 7; ++period) {
      std::size_t flaws = 0;
      for (std::size_t i = 0; i < word.size(); ++i)
        flaws += word[i] != word[i % period];
      flaw_counts.insert(flaws);
    }
    EXPECT_EQ(*flaw_counts.begin(), 1) << word;
  }
}

TEST(Families, AllBytesHasEachByteInEveryStretch) {
  Rng rng(1);
  const std::string word = AllBytes(600, rng);
  for (const std::string& window : Windows(word, 256))
    ASSERT_EQ(Windows(window, 1).size(), 256);
}

TEST(Families, ExhaustiveCasesAreCompleteAndSmallestFirst) {
  std::set<std::pair<std::string, std::string>> different;
  const std::vector<Search> searches = Listed(AllSearches("ab", 4));
  for (const auto& [text, pattern] : searches) different.emplace(text, pattern);
  // With t letters in all there are 2^t words, and t places to cut each.
  EXPECT_EQ(different.size(), 1 * 2 + 2 * 4 + 3 * 8 + 4 * 16);
  EXPECT_TRUE(std::ranges::is_sorted(searches, {}, TextPlusPattern));
  EXPECT_EQ(Listed(AllWords("abc", 3)).size(), 1 + 3 + 9 + 27);
}

TEST(Families, TheHugeSearchPassesTheUsualLimits) {
  Rng rng(1);
  const Family<Search> family = HugeSearchFamily().at(0);
  const Search search = family.make(family.sizes.back(), rng);
  EXPECT_GT(search.text.size(), 1 << 20);
  EXPECT_GT(search.pattern.size(), 1 << 17);
  EXPECT_GT(Occurrences(search).size(), 1 << 16);
}

}  // namespace
}  // namespace lemma
