// The numbers of this unit's worked examples that no property pins.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <map>
#include <set>

#include "exercises/counting/arrangements/arrangements.h"
#include "exercises/counting/binomials/binomials.h"
#include "exercises/counting/boxes/boxes.h"
#include "exercises/counting/inclusion_exclusion/inclusion_exclusion.h"
#include "exercises/counting/monotone_subsequence/monotone_subsequence.h"
#include "exercises/counting/pigeonhole/pigeonhole.h"
#include "solutions/by_hand/row.h"

namespace lemma {
namespace {

std::int64_t Choose(int n, int k) { return Binomial(n, k).value(); }
std::int64_t Factorial(int n) { return Permutations(n, n).value(); }
int Sign(int j) { return j % 2 == 0 ? 1 : -1; }

TEST(Lecture, Arrangements) {
  EXPECT_EQ(Choose(4, 2), 6);
  EXPECT_EQ(Choose(13, 11), 78);
  EXPECT_EQ(Choose(7, 5), 21);
  EXPECT_EQ(Factorial(9) / (Factorial(3) * Factorial(2)), 30240);
  for (const Count none : {Words(0, 0), Permutations(0, 0), Binomial(0, 0),
                           Multisets(0, 0, Binomial)})
    EXPECT_EQ(none, 1U);
}

TEST(Lecture, Binomials) {
  EXPECT_EQ(Row(1, 5, [](int i) { return Choose(47 + i, i); }),
            "48 1176 19600 249900 2598960");
  Count sum = 0;
  for (const Count term : Expand(2, 3, 3)) sum = CheckedAdd(sum, term);
  EXPECT_EQ(sum, 125U);

  const std::uint64_t large = Choose(63, 29);
  EXPECT_EQ(std::bit_width(large), 60U);
  const auto last_product = static_cast<unsigned __int128>(Choose(62, 28)) * 63;
  EXPECT_TRUE(last_product / 29 == large);
  EXPECT_TRUE(last_product >> 64 == 1);  // 65 bits
  const auto triangle = PascalTriangle(69);
  EXPECT_EQ(std::ranges::count(triangle[67], Count()), 0);
  EXPECT_EQ(triangle[67][33], triangle[67][34]);
  EXPECT_FALSE(triangle[68][34]);
  EXPECT_TRUE(Permutations(20, 20));
  EXPECT_FALSE(Permutations(21, 21));
}

TEST(Lecture, Boxes) {
  // For each list of loads, the different ways under each of the four views.
  std::map<std::string, std::array<std::set<std::string>, 4>> ways;
  for (int code = 0; code < 81; ++code) {
    Rows boxes(3);
    int digits = code;
    for (const char object : {'a', 'b', 'c', 'd'}) {
      boxes[digits % 3] += object;
      digits /= 3;
    }
    const auto load = [](const std::string& box) { return box.size(); };
    Rows sorted = boxes;
    std::ranges::sort(sorted);
    std::ranges::stable_sort(sorted, std::greater(), load);
    auto& views = ways[Row(sorted, load)];
    views[0].insert(Row(sorted, load));
    views[1].insert(Row(boxes, load));
    views[2].insert(Row(sorted));
    views[3].insert(Row(boxes));
  }
  Rows table;
  for (const auto& [loads, views] : ways)
    table.push_back(Cells(loads, "|", Row(views, std::ranges::size)));
  EXPECT_EQ(table, (Rows{"2 1 1 | 1 3 6 36", "2 2 0 | 1 3 3 18",
                         "3 1 0 | 1 6 4 24", "4 0 0 | 1 3 1 3"}));

  EXPECT_EQ(Row(0, 3, [](int j) { return Stirling(4, j).value(); }), "0 1 7 6");
  EXPECT_EQ(Partitions(5, 2), 2U);  // p(6, 3) of the first kind
  EXPECT_EQ(Partitions(3, 3), 1U);  // and of the second
  EXPECT_FALSE(Stirling(100, 50));
  EXPECT_EQ(Stirling(100, 99), 4950U);
  EXPECT_TRUE(LikeIntoLike(416, 416));
  EXPECT_FALSE(LikeIntoLike(417, 417));
}

struct CopiesOfOneElement : Intersections {
  std::uint64_t Size(std::uint64_t) override {
    ++terms;
    return 1;
  }
  int terms = 0;
};

TEST(Lecture, InclusionExclusion) {
  const auto multiples = [](int divisor) {
    int count = 0;
    for (int x = 1; x <= 30; ++x) count += x % divisor == 0;
    return count;
  };
  EXPECT_EQ(Row(std::array{2, 3, 5, 6, 10, 15, 30}, multiples),
            "15 10 6 5 3 2 1");

  CopiesOfOneElement four;
  EXPECT_EQ(Row(1, 4, [&](int depth) { return TruncatedSum(4, depth, four); }),
            "4 -2 2 1");
  CopiesOfOneElement sixty;
  TruncatedSum(60, 3, sixty);
  EXPECT_EQ(sixty.terms, 36'050);

  EXPECT_EQ(
      Row(0, 4, [](int j) { return Sign(j) * Factorial(4) / Factorial(j); }),
      "24 -24 12 -4 1");
  EXPECT_TRUE(Derangements(20));
  EXPECT_FALSE(Derangements(21));
  EXPECT_EQ(Row(0, 3,
                [](int j) {
                  return Sign(j) * Choose(3, j) *
                         std::lround(std::pow(3 - j, 4));
                }),
            "81 -48 3 0");
  EXPECT_EQ(Surjections(20, 20), Permutations(20, 20));
  EXPECT_FALSE(Words(20, 20));
}

TEST(Lecture, Pigeonhole) {
  EXPECT_EQ(ObjectsNeeded(12, 2), 13U);
  EXPECT_EQ(GuaranteedLoad(8, 4), 2U);
  EXPECT_EQ(GuaranteedLoad(7, 3), 3U);
  EXPECT_EQ(Row(WithoutLongRuns(2, 2)), "2 1 4 3");
  EXPECT_EQ(Row(WithoutLongRuns(3, 2)), "2 1 4 3 6 5");
}

}  // namespace
}  // namespace lemma
