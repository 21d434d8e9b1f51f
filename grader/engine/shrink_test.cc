#include "grader/engine/shrink.h"

#include <gtest/gtest.h>

#include "grader/engine/show.h"

namespace lemma::engine {
namespace {

struct Input {
  std::string text;
  std::string pattern;
  std::vector<std::int64_t> numbers;
};
LEMMA_RECORD(Input, text, pattern, numbers);

std::string Shrunk(const Input& input,
                   const std::function<bool(const Input&)>& fails,
                   int attempts = 2000) {
  const ShrinkGoal goal = {.still_fails =
                               [&](const std::string& bytes) {
                                 --attempts;
                                 return fails(wire::Decode<Input>(bytes));
                               },
                           .exhausted = [&] { return attempts <= 0; }};
  return Show(wire::Decode<Input>(Shrink(wire::Encode(input), goal)));
}

TEST(Shrink, FindsTheSmallestOverlap) {
  const auto overlaps = [](const Input& in) {
    const std::size_t first = in.text.find(in.pattern);
    return first != std::string::npos &&
           in.text.find(in.pattern, first + 1) < first + in.pattern.size();
  };
  EXPECT_EQ(Shrunk({"the xyzxyzxyzx end", "xyzxyzx", {1, 2}}, overlaps),
            R"({text "aaa", pattern "aa", numbers []})");
}

TEST(Shrink, FindsASizeThresholdInFewAttempts) {
  const auto too_long = [](const Input& in) { return in.text.size() > 65535; };
  EXPECT_EQ(Shrunk({std::string(1 << 20, 'a'), "", {}}, too_long, 70),
            R"({text "a"^65536, pattern "", numbers []})");
}

TEST(Shrink, BringsNumbersToTheirEdge) {
  const auto wide = [](const Input& in) {
    return in.numbers.size() >= 2 && in.numbers[0] < -1000 &&
           in.numbers[1] > INT32_MAX;
  };
  EXPECT_EQ(Shrunk({"", "", {INT64_MIN, INT64_MAX, 5}}, wide),
            R"({text "", pattern "", numbers [-1001, 2147483648]})");
}

TEST(Shrink, KeepsTheLetterThatMatters) {
  const auto high = [](const Input& in) {
    return in.text.find('\x80') != std::string::npos;
  };
  EXPECT_EQ(Shrunk({"one \x80 two", "three", {}}, high),
            R"({text "\x80", pattern "", numbers []})");
}

struct Ranked {
  std::vector<int> keys;
  std::size_t rank;
};
LEMMA_RECORD(Ranked, keys, rank);

TEST(Shrink, LowersARankBeforeItWalksALongList) {
  int attempts = 60;
  const ShrinkGoal goal = {.still_fails =
                               [&](const std::string& bytes) {
                                 --attempts;
                                 const auto [keys, rank] =
                                     wire::Decode<Ranked>(bytes);
                                 return 1 <= rank && rank <= keys.size();
                               },
                           .exhausted = [&] { return attempts <= 0; }};
  const std::string smallest =
      Shrink(wire::Encode(Ranked{std::vector(100, 9), 100}), goal);
  EXPECT_EQ(Show(wire::Decode<Ranked>(smallest)), "{keys [0], rank 1}");
}

TEST(Show, AbridgesLongValues) {
  EXPECT_EQ(Show("b" + std::string(99, 'a') + "\"b"), R"("b" "a"^99 "\"b")");
  EXPECT_TRUE(Show(std::vector<int>(5000)).ends_with("0, ...] (5000 entries)"));
}

}  // namespace
}  // namespace lemma::engine
