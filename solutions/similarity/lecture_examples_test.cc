// The numbers of this unit's worked examples that no property pins.

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "exercises/similarity/edit_distance/edit_distance.h"
#include "exercises/similarity/minhash/minhash.h"
#include "exercises/similarity/substrings/substrings.h"
#include "exercises/similarity/suffix_tree/suffix_tree.h"
#include "exercises/similarity/winnowing/winnowing.h"
#include "solutions/by_hand/draws.h"
#include "solutions/by_hand/row.h"

namespace lemma {
namespace {

TEST(Lecture, Substrings) {
  const std::string word = "APPLE";
  const auto substrings = [&](int i) {
    return CountSubstrings(word.substr(0, i));
  };
  const auto subsequences = [&](int i) {
    return CountSubsequences(word.substr(0, i), 1000);
  };
  // The rows r and e, by the two lemmas.
  EXPECT_EQ(
      Row(1, 5, [&](int i) { return i + substrings(i - 1) - substrings(i); }),
      "0 0 1 0 0");
  EXPECT_EQ(
      Row(1, 5,
          [&](int i) { return 2 * subsequences(i - 1) - subsequences(i); }),
      "0 0 2 0 0");
  EXPECT_EQ(CountSubstrings("ABCDE"), 16U);
  EXPECT_EQ(CountSubsequences("ABCDE", 1000), 32U);
}

TEST(Lecture, SuffixTree) {
  const std::string marked = "banana$";
  const SuffixTree tree = BuildSuffixTree("banana");
  ASSERT_EQ(tree.size(), 11U);
  std::map<std::size_t, std::string> spelled = {{0, ""}};
  Rows edges;
  for (std::vector<std::size_t> pending = {0}; !pending.empty();) {
    const std::size_t node = pending.back();
    pending.pop_back();
    for (const std::size_t child : tree[node].children) {
      const std::string label =
          marked.substr(tree[child].begin, tree[child].end - tree[child].begin);
      spelled[child] = spelled[node] + label;
      edges.push_back(spelled[node] + "/" + label);
      pending.push_back(child);
    }
  }
  std::ranges::sort(edges);
  EXPECT_EQ(Row(edges),
            "/$ /a /banana$ /na a/$ a/na ana/$ ana/na$ na/$ na/na$");

  // In the order of their making: a leaf's suffix, or a split and its link.
  EXPECT_EQ(Row(1, 10,
                [&](int node) {
                  return tree[node].children.empty()
                             ? Cells(marked.size() - spelled[node].size())
                             : spelled[node] + ">" + spelled[tree[node].link];
                }),
            "0 1 2 ana>na 3 na>a 4 a> 5 6");

  // A suffix gets its leaf in the first round that makes it a new substring.
  const auto round_of_leaf = [&](std::size_t j) {
    std::size_t i = j;
    while (marked.find(marked.substr(j, i + 1 - j)) < j) ++i;
    return i;
  };
  EXPECT_EQ(Row(0, 6, round_of_leaf), "0 1 2 6 6 6 6");

  std::vector<std::size_t> shifts = FindInTree("banana", tree, "ana");
  std::ranges::sort(shifts);
  EXPECT_EQ(Row(shifts), "1 3");
  EXPECT_EQ(LongestCommonSubstring("banana", tree, "nanan"), "nana");
  EXPECT_EQ(LongestCommonSubstring("banana", tree, "anan"), "anan");
}

TEST(Lecture, EditDistance) {
  const auto script = [](std::string_view a, std::string_view b) {
    return Row(EditScript(a, b), [](const Edit& edit) {
      const Rows kinds = {"insert", "delete", "substitute"};
      return Cells(kinds[edit.kind], edit.letter, edit.position);
    });
  };
  EXPECT_EQ(script("kitten", "sitting"),
            "insert g 6 substitute i 4 substitute s 0");
  const std::string kitten = "kitten";
  EXPECT_EQ(Row(LongestCommonSubsequence(kitten, "sitting"),
                [&](Match match) { return kitten[match.in_a]; }),
            "i t t n");
  EXPECT_EQ(EditDistance("ab", "bc"), 2U);
}

TEST(Lecture, Winnowing) {
  EXPECT_EQ(Row(GramHashes("abcdrs", 1, 10, 97)), "0 1 2 3 17 18");
  const std::string a = "abracadabra";
  const std::string b = "barracadas";
  const std::vector<Fingerprint> of_a = Winnow(GramHashes(a, 3, 10, 97), 3);
  const std::vector<Fingerprint> of_b = Winnow(GramHashes(b, 3, 10, 97), 3);
  Rows pairs;
  for (const Fingerprint& x : of_a) {
    for (const Fingerprint& y : of_b) {
      if (x.hash == y.hash)
        pairs.push_back(
            Cells(a.substr(x.position, 3), b.substr(y.position, 3)));
    }
  }
  EXPECT_EQ(pairs, (Rows{"abr rra", "aca bar", "aca aca", "cad cad"}));
  EXPECT_EQ(Row(CopiedPassages(a, b, of_a, of_b, 3),
                [&](Passage passage) {
                  return a.substr(passage.in_a, passage.length);
                }),
            "racada");
}

TEST(Lecture, MinHash) {
  const auto shingles = [](std::string_view word) {
    Rows sorted = Shingles(word, 2);
    std::ranges::sort(sorted);
    return Row(sorted);
  };
  EXPECT_EQ(shingles("banana"), "an ba na");
  EXPECT_EQ(shingles("panama"), "am an ma na pa");
  EXPECT_EQ(EstimateJaccard({0, 2, 0, 1}, {0, 0, 1, 0}), 0.25);

  using Items = std::vector<std::size_t>;
  const auto agree = [](const Items& a, const Items& b,
                        const std::vector<Permutation>& ranks) {
    return MinHash(a, ranks) == MinHash(b, ranks);
  };
  const auto runs = Leaves([&](Random& random) {
    return Cells(
        agree({1, 2, 4}, {0, 1, 3, 4, 5}, DrawPermutations(6, 1, random)));
  });
  EXPECT_EQ(runs.size(), 720U);
  EXPECT_EQ(Mean(runs), Rational(240, 720));
  EXPECT_EQ(Row(0, 3,
                [&](std::size_t r) {
                  return agree({0, 1}, {1, 2},
                               {{r, (r + 1) % 4, (r + 2) % 4, (r + 3) % 4}});
                }),
            "0 0 0 1");
}

}  // namespace
}  // namespace lemma
