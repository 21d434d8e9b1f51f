// The numbers of this unit's worked examples that no property pins.

#include <gtest/gtest.h>

#include <bit>

#include "exercises/periodicity/fine_wilf/fine_wilf.h"
#include "exercises/periodicity/fingerprint/fingerprint.h"
#include "exercises/periodicity/streaming_match/streaming_match.h"
#include "solutions/by_hand/row.h"

namespace lemma {
namespace {

bool HasPeriod(std::string_view word, std::size_t p) {
  return word.starts_with(word.substr(p));
}

TEST(Lecture, PeriodicityLemma) {
  const std::string word = "abaababaaba";
  EXPECT_EQ(Row(Reduce(11, 8, 5),
                [&](Stage stage) { return word.substr(0, stage.n); }),
            "abaababaaba abaaba aba a");
  EXPECT_EQ(ExtremalWord(6, 4), "abaaaba");

  const std::vector<std::size_t> freest = FreestWord(7, 6, 4);
  std::string first_apart;
  for (const std::size_t letter : freest)
    first_apart += letter == freest[0] ? 'b' : 'a';
  EXPECT_EQ(first_apart, "bababab");
  EXPECT_TRUE(HasPeriod(first_apart, 2));
}

TEST(Lecture, Fingerprint) {
  const Scheme scheme = {257, 10, 180};
  const Fingerprint a = Append(scheme, {}, 'a');
  EXPECT_EQ(a.power * a.inverse_power, 7 * scheme.q + 1);
  EXPECT_LT(Append(scheme, a, 'b').value, a.value * scheme.r);

  const Scheme tiny = {7, 6, 6};
  EXPECT_EQ(Append(tiny, {}, 'a'), Append(tiny, {}, 'h'));

  // The Thue-Morse word against its complement, modulo 2^64.
  for (std::uint64_t r = 1; r < 256; r += 2) {
    std::uint64_t difference = 0;
    for (unsigned i = 0; i < 1024; ++i)
      difference = difference * r + (std::popcount(i) % 2 == 0 ? 1 : -1);
    EXPECT_EQ(difference, 0U) << r;
  }
}

TEST(Lecture, StreamingMatch) {
  const std::string pattern = "aaffgdca";
  const auto matcher = MakeStreamMatcher(pattern.size(), 7, 6);
  for (const char symbol : pattern) matcher->ReadPattern(symbol);
  std::vector<int> reports;
  int t = 0;
  for (const char symbol : "aaa" + pattern) {
    ++t;
    if (matcher->ReadText(symbol)) reports.push_back(t);
    if (t != 7) continue;
    // The starts 0 and 1 wait on level 2, and 3 has been refused.
    const Progression level = matcher->Levels().at(2);
    EXPECT_EQ(Cells(level.first, level.gap, level.count), "0 1 2");
  }
  EXPECT_EQ(Row(reports), "11");
}

}  // namespace
}  // namespace lemma
