#include "grader/similarity/tokens.h"

#include <gtest/gtest.h>

#include <array>

#include "grader/similarity/lexer.h"
#include "grader/wire/rng.h"

namespace lemma::similarity {
namespace {

std::string Symbols(std::string_view source) {
  return Tokenize(source).symbols;
}

// Arbitrary bytes, mixed with the pieces that change the lexer's state.
std::string Noise(Rng& rng) {
  static constexpr std::array kPieces = {
      "\"", "'",  "\\", "\n",      "//",    "/*",  "*/", "R\"",
      "(",  ")",  "#",  "include", "u8",    "L",   "1e", "+",
      ".",  "::", "x",  "long",    "const", "and", " ",  "{"};
  std::string text;
  for (std::uint64_t count = rng.Below(24); count > 0; --count) {
    text += rng.Below(3) == 0 ? std::string(1, static_cast<char>(rng.Next()))
                              : rng.Pick(kPieces);
  }
  return text;
}

TEST(Tokens, AnyBytesAreCutIntoOrderedPieces) {
  Rng rng(1);
  for (int round = 0; round < 20'000; ++round) {
    const std::string source = Noise(rng);
    SCOPED_TRACE(testing::PrintToString(source));
    std::string joined;
    for (const Lexeme& lexeme : Lex(source)) {
      ASSERT_FALSE(lexeme.text.empty());
      joined += lexeme.text;
    }
    ASSERT_EQ(joined, source);

    const Tokens tokens = Tokenize(source);
    ASSERT_EQ(tokens.symbols.size(), tokens.extents.size());
    std::size_t done = 0;
    for (const auto& [begin, end] : tokens.extents) {
      ASSERT_TRUE(done <= begin && begin < end && end <= source.size());
      done = end;
    }
    ASSERT_EQ(Symbols("/* a */ // b\n" + source), tokens.symbols);
  }
}

TEST(Tokens, CosmeticChangesLeaveNoTrace) {
  for (const auto& [one, other] :
       std::vector<std::pair<const char*, const char*>>{
           {"total = f(x, 1);", "\u017e=g /* ( */ (y,0x1'00u) ; // ;"},
           {"std::vector<std::vector<int>> v;", "vector<vector<size_t> > w;"},
           {"static const unsigned long long n = 1e-9;", "auto n = .5;"},
           {"if (a and not b) { return; }", "if (a && !b) return;"},
           {"return ::lemma :: F();", "return F();"},
           {"# include <a/*b>\nx; // goes \\\n on\ny;", "x; y;"},
           {R"~(f("a\"//", '"', u8R"x()" /*)x");)~", "f('a', 'b', 'c');"}}) {
    EXPECT_EQ(Symbols(one), Symbols(other)) << one;
  }
}

TEST(Tokens, StructureDoes) {
  for (const auto& [one, other] :
       std::vector<std::pair<const char*, const char*>>{{"a < b", "a <= b"},
                                                        {"if (a)", "while (a)"},
                                                        {"a + 1", "a + b"},
                                                        {"++a", "--a"},
                                                        {"f(a)", "f[a]"}}) {
    EXPECT_NE(Symbols(one), Symbols(other)) << one;
  }
}

TEST(Tokens, AnUnclosedQuoteEndsWithItsLine) {
  EXPECT_EQ(Symbols("'oops\nx = 1;"), Symbols("'a' x = 1;"));
}

}  // namespace
}  // namespace lemma::similarity
