// The numbers of this unit's worked examples that no property pins.

#include <gtest/gtest.h>

#include <algorithm>

#include "exercises/matching/boyer_moore/boyer_moore.h"
#include "exercises/matching/prefix_function/prefix_function.h"
#include "exercises/matching/rabin_karp/rabin_karp.h"
#include "exercises/matching/regex/regex.h"
#include "solutions/by_hand/row.h"

namespace lemma {
namespace {

TEST(Lecture, RabinKarp) {
  const std::string text = {3, 1, 4, 1, 5, 9, 2, 6};
  const std::vector<std::uint64_t> t = WindowHashes(text, 5, {10, 19});
  const int lead = Horner(std::string{1, 0, 0, 0, 0}, {10, 19});
  for (int s = 0; s < 3; ++s) {
    const int update =
        (static_cast<int>(t[s]) - text[s] * lead) * 10 + text[s + 5];
    EXPECT_LT(update, 0);
    EXPECT_EQ(update % 19 + 19, static_cast<int>(t[s + 1]));
  }

  const RadixHash large = {10, 214'748'357};
  const std::string zeros(8, '\0');
  const std::int64_t large_lead = Horner('\1' + zeros, large);
  const std::int64_t hash = Horner('\11' + zeros, large);
  EXPECT_LE(large.d * large.q, std::uint64_t{INT32_MAX});
  EXPECT_EQ(large_lead, 100'000'000);
  EXPECT_LT((hash - 9 * large_lead) * 10, -(std::int64_t{1} << 32));
}

TEST(Lecture, Kmp) {
  const std::string pattern = "ababaca";
  const std::vector<std::size_t> pi = PrefixFunction(pattern);
  std::vector<std::size_t> chain = {pi[4]};
  while (chain.back() > 0) chain.push_back(pi[chain.back() - 1]);
  EXPECT_EQ(Row(chain), "3 1 0");
  EXPECT_EQ(Row(chain, [&](std::size_t k) { return pattern[k]; }), "b b a");
}

struct PlainText : CountedText {
  std::size_t size() const override { return letters.size(); }
  char Read(std::size_t i) const override { return letters.at(i); }
  std::string letters;
};

TEST(Lecture, BoyerMoore) {
  PlainText text;
  text.letters = "abcadcacbbabaabcab";
  const std::string pattern = "abcab";
  const std::vector<std::size_t> last = BadCharacterTable(pattern);
  const std::vector<std::size_t> good = GoodSuffixTable(pattern);
  Rows table;
  for (const std::size_t s : BoyerMoore(text, pattern, last, good).tried) {
    const std::string window = text.letters.substr(s, 5);
    std::size_t k = 0;
    while (k < 5 && window[4 - k] == pattern[4 - k]) ++k;
    std::string bad = "-";
    if (k < 5) {
      const std::size_t j = 4 - k;
      const unsigned char c = window[j];
      bad = last[c] <= j ? Cells(c, j + 1 - last[c]) : Cells(c, "none");
    }
    table.push_back(Cells(s, window, k, bad, good[k]));
  }
  EXPECT_EQ(table, (Rows{"0 abcad 0 d 5 1", "5 cacbb 1 b none 5",
                         "10 abaab 2 a none 3", "13 abcab 5 - 3"}));
  EXPECT_EQ(text.size() - pattern.size() + 1, 14U);
}

TEST(Lecture, Regex) {
  using enum Expression::Kind;
  const Expression b_or_c = {.kind = kUnion,
                             .parts = {{kLetter, 'b'}, {kLetter, 'c'}}};
  const Nfa nfa =
      Compile({.kind = kConcat,
               .parts = {{kLetter, 'a'}, {.kind = kStar, .parts = {b_or_c}}}});
  Rows arrows;
  for (const auto& [from, to, letter] : nfa.transitions)
    arrows.push_back(Cells(from, to, letter.value_or('-')));
  std::ranges::sort(arrows);
  EXPECT_EQ(arrows, (Rows{"0 2 a", "2 1 -", "2 3 -", "3 4 b", "3 4 c", "4 1 -",
                          "4 3 -"}));
  EXPECT_EQ(Cells(nfa.state_count, nfa.start, nfa.accept), "5 0 1");
}

}  // namespace
}  // namespace lemma
