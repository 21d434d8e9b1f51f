#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "grader/engine/search/clues.h"
#include "grader/engine/search/listed_inputs.h"
#include "grader/engine/search/mutator.h"
#include "grader/engine/search/twins.h"

namespace lemma::search {
namespace {

using ::testing::Contains;
using ::testing::IsSupersetOf;
using ::testing::Not;

struct Link {
  int from;
  std::int64_t weight;
  bool operator==(const Link&) const = default;
};
LEMMA_RECORD(Link, from, weight);

struct Mixed {
  std::string text;
  std::vector<Link> links;
  std::optional<char> letter;
  double share;
  std::vector<std::vector<bool>> rows;
  bool operator==(const Mixed&) const = default;
};
LEMMA_RECORD(Mixed, text, links, letter, share, rows);

const Shape kShape = engine::ShapeOf<Mixed>();
const Mixed kMixed = {
    "ab\xff", {{-1, INT64_MIN}, {2, 7}}, 'x', 0.25, {{true}, {}}};

Recipe Lifted(const Mixed& mixed) {
  return Lift(wire::Encode(mixed), kShape, SIZE_MAX);
}

std::optional<Mixed> Built(const Recipe& recipe, std::uint64_t most = 100'000) {
  std::uint64_t work = 0;
  const std::optional<Expansion> expansion = Expand(recipe, kShape, most, work);
  return expansion ? std::optional(wire::Decode<Mixed>(expansion->bytes))
                   : std::nullopt;
}

TEST(Recipe, SpellsOutAnyInput) {
  EXPECT_EQ(Built(Lifted(kMixed)), kMixed);
  const Mixed repeats = {"aaabaa", {{1, 1}, {1, 1}}};
  const Recipe runs = WithRepeatsAsRuns(Lifted(repeats));
  EXPECT_EQ(Built(runs), repeats);
  EXPECT_EQ(runs.parts[0].parts.size(), 3);
}

TEST(Recipe, RunsRepeatStepAndScale) {
  Recipe recipe = Lifted(kMixed);
  recipe.parts[0].parts = {search::Run(5, {Number('a'), Number('b')}),
                           Number('c')};
  Recipe link = recipe.parts[1].parts[1];
  link.parts[0].step = 1;
  recipe.parts[1].parts = {search::Run(3, {link})};
  recipe.parts[1].parts[0].step = 1;
  EXPECT_EQ(Built(recipe)->text, "ababac");
  EXPECT_EQ(Built(recipe)->links, (std::vector<Link>{{2, 7}, {3, 7}, {4, 7}}));
  EXPECT_EQ(Built(Scaled(recipe, 2))->text, "abababababc");
}

TEST(Recipe, ThatMakesFarMoreThanItKeepsIsRefused) {
  Recipe run = search::Run(100, {Number('a')});
  for (int depth = 0; depth < 30; ++depth) {
    run = search::Run(2, {run});
    run.spread = 90;
  }
  Recipe recipe = Lifted(kMixed);
  recipe.parts[0].parts = {run};
  EXPECT_EQ(Built(recipe), std::nullopt);
}

TEST(Mutator, KeepsToTheShapeAndReachesEveryField) {
  Rng rng(1);
  Mutator mutator(kShape, rng);
  std::array<int, 5> changed{};
  for (int round = 0; round < 3000; ++round) {
    Recipe recipe = Lifted(kMixed);
    if (round % 3 == 0) mutator.Inflate(recipe, 50);
    mutator.Mutate(recipe, round % 60);
    const std::optional<Mixed> got =
        Built(recipe);  // throws if it is malformed
    if (!got) continue;
    const std::array differs = {
        got->text != kMixed.text, got->links != kMixed.links,
        got->letter != kMixed.letter, got->share != kMixed.share,
        got->rows != kMixed.rows};
    for (std::size_t i = 0; i < changed.size(); ++i) changed[i] += differs[i];
  }
  EXPECT_THAT(changed, ::testing::Each(::testing::Gt(50)));
}

// Changes pile up before a recipe is expanded, so each meets absurd ones.
TEST(Mutator, ChangesRecipesThatNoInputFits) {
  Rng rng(4);
  Mutator mutator(kShape, rng);
  for (const std::uint64_t constant : {0UL, 1UL, UINT64_MAX})
    mutator.AddConstant(constant);
  int refused = 0;
  for (int round = 0; round < 20'000; ++round) {
    Recipe recipe = Lifted(kMixed);
    recipe.parts[0].parts = {search::Run(round % 3 - 1, {Number('a')})};
    for (int change = 0; change < 8 && NodeCount(recipe) < 200; ++change) {
      if (change == round % 16) mutator.Inflate(recipe, round % 7);
      mutator.Mutate(recipe, round % 60);
    }
    refused += !Built(recipe, 1000);
  }
  EXPECT_GT(refused, 100);
}

TEST(Mutator, ResizesAListExactly) {
  Rng rng(2);
  Mutator mutator(kShape, rng);
  for (const std::size_t size : {1, 2, 255, 1000}) {
    for (int round = 0; round < 100; ++round) {
      Recipe recipe = Lifted(kMixed);
      mutator.Inflate(recipe, 20);
      mutator.Resize(mutator.Dimensions(recipe)[0], size);
      if (const std::optional<Mixed> got = Built(recipe)) {
        EXPECT_EQ(got->text.size(), size);
      }
    }
  }
}

TEST(Mutator, MagnifiesAndPadsWithoutLosingThePattern) {
  Rng rng(3);
  Mutator mutator(kShape, rng);
  Recipe magnified = Lifted({"aba"});
  mutator.Magnify(magnified, 10);
  EXPECT_EQ(Built(magnified)->text, "aaabbbaaaa");
  for (int round = 0; round < 30; ++round) {
    Recipe padded = Lifted({"xyz"});
    mutator.Pad(padded, 50);
    const Mixed got = *Built(padded);
    EXPECT_THAT(got.text, ::testing::HasSubstr("xyz"));
    EXPECT_EQ(got.text.size() + got.links.size() + got.rows.size(), 53);
  }
}

struct TwoTexts {
  std::string text;
  std::string pattern;
};
LEMMA_RECORD(TwoTexts, text, pattern);

TEST(Mutator, MakesNearMissesOfTwoTextsOnly) {
  Rng rng(3);
  const Shape shape = engine::ShapeOf<TwoTexts>();
  std::vector<std::string> made;
  for (std::size_t miss = 0; miss < Mutator::kNearMisses; ++miss) {
    Recipe recipe = Lift(wire::Encode(TwoTexts{"x", "y"}), shape, SIZE_MAX);
    ASSERT_TRUE(Mutator(shape, rng).MakeNearMiss(recipe, miss, 8));
    std::uint64_t work = 0;
    const auto got =
        wire::Decode<TwoTexts>(Expand(recipe, shape, 100, work)->bytes);
    made.push_back(got.pattern + " in " + got.text);
  }
  EXPECT_THAT(made, IsSupersetOf({"aaaac in aaaaaaaa", "aacbb in aaaabbbb",
                                  "cabab in abababab"}));
  Recipe one_text = Lifted(kMixed);
  EXPECT_FALSE(Mutator(kShape, rng).MakeNearMiss(one_text, 0, 8));
}

TEST(Recipe, RenumbersAPathButKeepsItAPath) {
  Recipe path =
      search::Run(7, {{.kind = Recipe::kRecord,
                       .parts = {{.step = 1}, {.value = 1, .step = 1}}}});
  path.step = 1;
  path.order = Recipe::kRenumbered;
  Recipe recipe = Lifted(kMixed);
  recipe.parts[1].parts = {path};
  EXPECT_EQ(Built(recipe)->links,
            (std::vector<Link>{
                {0, 3}, {3, 6}, {6, 1}, {1, 4}, {4, 7}, {7, 2}, {2, 5}}));
}

TEST(Span, CoversOnlyWhatLiesBetweenTheListedInputs) {
  Span span;
  span.Include(wire::Encode(Mixed{"a", {{0, -5}}}), kShape);
  span.Include(wire::Encode(Mixed{"ccc", {{9, 5}}}), kShape);
  const auto covers = [&span](const Mixed& mixed) {
    return span.Covers(wire::Encode(mixed), kShape);
  };
  EXPECT_TRUE(covers({"bb", {{4, 0}}}));
  EXPECT_FALSE(covers({"bbbb", {{4, 0}}}));
  EXPECT_FALSE(covers({"d", {{4, 0}}}));
  EXPECT_FALSE(covers({"b", {{4, -6}}}));
}

TEST(Clues, HoldTheLettersOfShortLiterals) {
  EXPECT_EQ(
      Clues::Read(R"(s = p + "#" + '\x01'; puts("a long message"); // 'z')", "")
          .letters,
      "#\x01");
}

TEST(Clues, AreTheConstantsOfTheCodeAndNotOfItsComments) {
  const Clues clues = Clues::Read(
      "// 777\nconst long p = 1e9 + 7, q = (1LL << 61) - 1; /* 888 */\n"
      "short table[100'000]; auto s = \"999\"; int mask = 0xfff;",
      "// n <= 70,000, and m < 2^20.");
  EXPECT_THAT(clues.constants, IsSupersetOf({1'000'000'007UL, (1UL << 61) - 1,
                                             100'000UL, 4095UL, 32768UL}));
  for (const std::uint64_t hidden : {777, 888, 999})
    EXPECT_THAT(clues.constants, Not(Contains(hidden)));
  EXPECT_THAT(clues.stated, IsSupersetOf({70'000UL, 1UL << 20}));
}

std::uint64_t Hash(const std::string& word, std::uint64_t base,
                   unsigned __int128 modulus) {
  unsigned __int128 hash = 0;
  for (const char letter : word) hash = (hash * base + letter) % modulus;
  return hash;
}

TEST(Twins, DifferAndCollide) {
  for (const std::uint64_t modulus :
       {10'007UL, 998'244'353UL, (1UL << 61) - 1}) {
    const auto [first, second] = HashTwins(911, modulus).value();
    EXPECT_NE(first, second);
    EXPECT_EQ(first.size(), second.size());
    EXPECT_EQ(Hash(first, 911, modulus), Hash(second, 911, modulus));
  }
  const auto [first, second] = ThueMorseTwins(1024);
  const unsigned __int128 wrap = static_cast<unsigned __int128>(1) << 64;
  EXPECT_NE(first, second);
  EXPECT_EQ(Hash(first, 131, wrap), Hash(second, 131, wrap));
}

}  // namespace
}  // namespace lemma::search
