// The numbers of this unit's worked examples that no property pins.

#include <gtest/gtest.h>

#include <array>

#include "exercises/hashing/bloom_filter/bloom_filter.h"
#include "exercises/hashing/chaining/chaining.h"
#include "exercises/hashing/dot_product_hash/dot_product_hash.h"
#include "exercises/hashing/mod_prime_hash/mod_prime_hash.h"
#include "exercises/hashing/perfect_hash/perfect_hash.h"
#include "solutions/by_hand/draws.h"
#include "solutions/by_hand/row.h"

namespace lemma {
namespace {

HashFunction Line(ModPrimeHash hash) {
  return [hash](std::uint64_t key) { return Evaluate(hash, key); };
}

TEST(Lecture, UniversalHashing) {
  const std::array keys = {0, 2, 6, 8, 12};
  EXPECT_EQ(Row(keys, Line({3, 4, 101, 101})), "4 10 22 28 40");  // not reduced
  EXPECT_EQ(Row(keys, Line({3, 4, 17, 17})), "4 10 5 11 6");

  const auto shapes = Leaves([](Random& random) {
    const DotProductHash hash = DrawDotProductHash(10, 120, random);
    return Cells(hash.p, hash.a.size());
  });
  EXPECT_EQ(ChanceOf("11 2", shapes), 1);
}

TEST(Lecture, Chaining) {
  ChainedTable table = {Line({3, 4, 17, 6})};
  table.chains.resize(6);
  const auto row = [&](std::uint64_t key, bool answer) {
    return Cells(table.hash(key), answer ? "true" : "false",
                 Row(table.chains[table.hash(key)]));
  };
  EXPECT_EQ(row(8, Insert(table, 8)), "5 true 8");
  EXPECT_EQ(row(0, Insert(table, 0)), "4 true 0");
  EXPECT_EQ(row(6, Insert(table, 6)), "5 true 8 6");
  EXPECT_EQ(row(12, Insert(table, 12)), "0 true 12");
  EXPECT_EQ(row(8, Insert(table, 8)), "5 false 8 6");
  EXPECT_EQ(row(2, Contains(table, 2)), "4 false 0");
  EXPECT_EQ(row(8, Erase(table, 8)), "5 true 6");
  EXPECT_EQ(row(6, Contains(table, 6)), "5 true 6");
}

TEST(Lecture, PerfectHash) {
  const std::vector<ModPrimeHash> drawn = {
      {1, 0, 17}, {1, 0, 17}, {2, 1, 17}, {1, 0, 17}, {1, 0, 17}};
  std::size_t draws = 0;
  const HashFamily family = [&](std::uint64_t m, Random&) {
    ModPrimeHash hash = drawn.at(draws++);
    hash.m = m;
    return Line(hash);
  };
  Random random;
  const PerfectTable table = Build(
      std::vector<std::uint64_t>{3, 5, 9, 14},
      [&](std::uint64_t) { return family; }, random);
  EXPECT_EQ(draws, drawn.size());  // the split, three buckets and one retry
  EXPECT_EQ(Row(std::array{5, 9}, Line({1, 0, 17, 4})), "1 1");

  Rows buckets;
  for (const Bucket& bucket : table.buckets)
    buckets.push_back(
        Row(bucket.slots, [](auto slot) { return slot ? Cells(*slot) : "-"; }));
  ASSERT_EQ(buckets, (Rows{"", "- - 9 5", "14", "3"}));
  EXPECT_EQ(Row(std::array{9, 13, 8}, table.hash), "1 1 0");
  EXPECT_EQ(Row(std::array{9, 13}, table.buckets[1].hash), "2 2");
  EXPECT_TRUE(Contains(table, 9));
  EXPECT_FALSE(Contains(table, 13));
  EXPECT_FALSE(Contains(table, 8));
}

TEST(Lecture, BloomFilter) {
  const BloomFilter empty = {
      5, {Line({1, 0, 11, 5}), Line({3, 1, 11, 5})}, {0}};
  const std::array keys = {1, 3, 6, 12};
  EXPECT_EQ(Row(keys, empty.hashes[0]), "1 3 1 1");
  EXPECT_EQ(Row(keys, empty.hashes[1]), "4 0 3 4");
  const auto bits = [&](std::uint64_t key) {
    BloomFilter filter = empty;
    Insert(filter, key);
    std::vector<int> set;
    for (int bit = 0; bit < 10; ++bit) {
      if (filter.words[0] >> bit & 1) set.push_back(bit);
    }
    return Row(set) + ";";
  };
  EXPECT_EQ(Row(keys, bits), "1 9; 3 5; 1 8; 1 9;");

  const FilterSize size = BloomSize(1000, 0.01);
  EXPECT_EQ(Cells(size.depth, size.width), "7 1444");
}

}  // namespace
}  // namespace lemma
