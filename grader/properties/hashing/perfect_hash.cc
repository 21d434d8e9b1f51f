#include <algorithm>
#include <set>

#include "grader/engine/chance.h"
#include "grader/engine/property.h"
#include "grader/properties/hashing/key_cases.h"
#include "grader/properties/hashing/perfect_hash_probes.h"

namespace lemma {
namespace {

void ExpectPlaces(const Keys& keys, const Keys& places, std::size_t m) {
  ExpectEq(keys.size(), places.size(), "the number of keys");
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (places[i] >= m)
      Fail(Text("key ", keys[i], " is sent to place ", places[i],
                ", but there are only ", m));
  }
}

// Checks the split, and returns the sum of the squares of its groups' sizes.
std::size_t CheckedSquares(const Keys& keys, const PlainSplit& split) {
  ExpectEq(keys.size(), split.groups.size(), "the number of groups");
  ExpectPlaces(keys, split.places, keys.size());
  const std::vector<Keys> groups = GroupsOf(keys, split.places);
  std::size_t squares = 0;
  for (std::size_t j = 0; j < groups.size(); ++j) {
    Expect(std::ranges::is_permutation(groups[j], split.groups[j]), "group ", j,
           " holds ", split.groups[j], ", but the keys that hash to it are ",
           groups[j]);
    squares += groups[j].size() * groups[j].size();
  }
  return squares;
}

void ExpectBucket(const Keys& keys, const PlainBucket& bucket) {
  ExpectEq(keys.size() * keys.size(), bucket.slots.size(),
           "the number of slots for the keys ", keys);
  ExpectPlaces(keys, bucket.places, bucket.slots.size());
  Slots slots(bucket.slots.size());
  for (std::size_t i = 0; i < keys.size(); ++i) {
    std::optional<std::uint64_t>& slot = slots[bucket.places[i]];
    if (slot)
      Fail(Text("a run keeps a bucket whose function sends both ", *slot,
                " and ", keys[i], " to slot ", bucket.places[i]));
    slot = keys[i];
  }
  ExpectEq(slots, bucket.slots, "the slots of the keys ", keys);
}

void ExpectPerfect(const KeySet& in, const Building& got) {
  if (const auto& lone = got.inseparable; lone && lone->x == lone->y)
    Fail(Text("key ", lone->x, " is hashed modulo your prime ", lone->p,
              ", which is not above it, so no retry could part it from a key ",
              lone->x % lone->p),
         {{"your prime", Show(lone->p)}});
  if (const auto& pair = got.inseparable)
    Fail(Text("keys ", pair->x, " and ", pair->y,
              " are congruent modulo your prime ", pair->p,
              ", so they collide with probability 1 and no retry can help"),
         {{"your prime", Show(pair->p)}});
  const std::size_t n = in.keys.size();
  ExpectEq(n, got.table.buckets.size(), "the number of buckets");
  ExpectPlaces(in.keys, got.table.places, n);
  const std::vector<Keys> groups = GroupsOf(in.keys, got.table.places);
  std::size_t slots = 0;
  for (std::size_t j = 0; j < n; ++j) {
    ExpectBucket(groups[j], got.table.buckets[j]);
    slots += got.table.buckets[j].slots.size();
  }
  Expect(n == 0 || slots < 4 * n, "a run keeps ", slots,
         " slots, but there must be fewer than 4n = ", 4 * n);
}

void ExpectFinding(const Lookup& in, const Finding& got) {
  ExpectEq(std::ranges::count(in.keys, in.key) > 0, got.found);
  Expect(got.hash_calls <= 2, "the look-up calls hash functions ",
         got.hash_calls, " times; two are allowed");
  ExpectStepsAtMost(300, got.steps, "the look-up");
}

Keys RandomKeys(Rng& rng) {
  std::set<std::uint64_t> keys;
  for (std::size_t i = rng.Below(25); i > 0; --i)
    keys.insert(AnyKey(rng, 40) % kKeyLimit);
  Keys rotated(keys.begin(), keys.end());
  std::rotate(rotated.begin(),
              rotated.begin() + rng.Between(0, std::ssize(rotated)),
              rotated.end());
  return rotated;
}

// n keys that are a multiple of n^2 apart, and so collide in any fixed table.
Cases<SomeKeys> HostileKeys(std::vector<std::size_t> sizes) {
  return Cases<SomeKeys>([sizes](Rng&, const Yield<SomeKeys>& yield) {
    for (const std::size_t n : sizes) {
      for (const std::uint64_t gap : {n * n, n * n << 32})
        yield({Multiples(gap, n)});
    }
  });
}

LEMMA_SEARCH_ALL_VALID_INPUTS();

LEMMA_PROPERTY(examples, .points = 1, .title = "examples from the lecture",
               .hint =
                   "Is your prime above every key? What does a look-up do in a "
                   "bucket without slots?",
               .lecture = "perfect_hash.md#a-table-by-hand") {
  const Keys keys = {3, 5, 9, 14};
  judge.ForAll(Built, Cases<KeySet>::Of({{{0, 3}}, {keys}}), ExpectPerfect);
  judge.ForAll(LookedUp,
               Cases<Lookup>::Of({{{1, 2}, {2, 4, 5}, 0},
                                  {keys, {1, 0, 17}, 9},
                                  {keys, {1, 0, 17}, 13},
                                  {keys, {1, 0, 17}, 8}}),
               ExpectFinding);
}

LEMMA_PROPERTY(split, .points = 2,
               .title = "a split's squares sum to less than 2n in expectation",
               .hint =
                   "Is the function drawn from the family, with n slots, and "
                   "given the whole key?",
               .lecture = "perfect_hash.md#the-first-level") {
  judge.ForAll(HostileKeys({1, 2, 3, 4, 5, 12}), [&](const SomeKeys& in) {
    const std::size_t n = in.keys.size();
    const auto squares = [&](const PlainSplit& split) {
      return CheckedSquares(in.keys, split);
    };
    if (n < 100) {
      return Outcomes(judge, Splitting, in,
                      {.right = 0.5, .wrong = 0.8, .max_leaves = 700})
          .ExpectMeanAtMost(2 * n - 1, 4 * n - 2, squares,
                            "the sum of the squares of the group sizes");
    }
    // The sum is at least n, and for many keys keeps close to its mean. A
    // narrow range then loses little, and makes a small excess provable.
    Outcomes(judge, Splitting, in, {.right = 0.89, .wrong = 0.97})
        .ExpectMeanAtMost(
            n - 1, n + n / 8,
            [&](const PlainSplit& split) { return squares(split) - n; },
            "the sum of the squares of the group sizes, less n,");
  });
}

LEMMA_PROPERTY(
    bucket, .points = 2,
    .title = "in n^2 slots, more than half of the draws have no collision",
    .hint =
        "Does the function have all n^2 slots? Do you notice when a slot is "
        "taken, also by the key 0?",
    .lecture = "perfect_hash.md#the-second-level") {
  judge.ForAll(HostileKeys({1, 2, 3, 6}), [&](const SomeKeys& in) {
    const auto attempts = Outcomes(
        judge, Attempt, in, {.right = 0.6, .wrong = 0.35, .max_leaves = 300});
    for (const auto& [bucket, share] : attempts.outcomes()) {
      if (bucket) ExpectBucket(in.keys, *bucket);
    }
    attempts.ExpectAtLeast(
        Ratio(in.keys.size() + 1, 2 * in.keys.size()),
        [](const std::optional<PlainBucket>& bucket) {
          return bucket.has_value();
        },
        "the attempt succeeds");
  });
}

LEMMA_PROPERTY(build, .points = 2,
               .title =
                   "every run gives buckets of n_j^2 slots without a "
                   "collision, under 4n in all",
               .hint =
                   "Do both levels draw again until they succeed, however long "
                   "that takes? Is the prime above every key?",
               .lecture = "perfect_hash.md#building-the-table") {
  // Four keys fall into one group, of 4n slots, once in 64 draws. A thousand
  // runs or so bring that up, and repeated failures of a bucket too.
  judge.ForAll(Cases<KeySet>::Of({{{}}, {{0}}, {{0, 3}}, {{0, 4, 8, 12}}}),
               [&](const KeySet& in) {
                 const auto runs =
                     Outcomes(judge, Built, in,
                              {.right = 0.5,
                               .wrong = in.keys.size() < 3 ? 0.8 : 0.65,
                               .max_leaves = 100});
                 for (const auto& [building, share] : runs.outcomes())
                   ExpectPerfect(in, building);
               });
  judge.ForAll(Built,
               Cases<KeySet>::Random(
                   150, [](Rng& rng) { return KeySet{RandomKeys(rng)}; }),
               ExpectPerfect);

  // Equal draws give the same function again, and under it two of any five keys
  // share one of the four slots of a bucket.
  const Cases<KeySet> pairs([](Rng&, const Yield<KeySet>& yield) {
    for (std::uint64_t y = 1; y < 5; ++y) {
      for (std::uint64_t x = 0; x < y; ++x) yield({{x, y}});
    }
  });
  judge.ForAll(pairs, [&](const KeySet& in) {
    ExpectPerfect(in,
                  AfterZeros(judge, Built, in, 2000, 10'000 * in.keys.size()));
  });
}

LEMMA_PROPERTY(two_probes, .points = 2,
               .title = "a look-up is right, and takes two probes at worst",
               .hint =
                   "Can the table, the bucket or the slot be empty? Can the "
                   "slot hold another key?",
               .lecture = "perfect_hash.md#looking-up") {
  const Cases<Lookup> small([](Rng& rng, const Yield<Lookup>& yield) {
    AllSequences(5, 3).Generate(rng, [&](const Keys& keys) {
      for (std::uint64_t key = 0; key < 7 && AllDifferent(keys); ++key)
        yield({keys, {1, 0, 7}, key});
    });
  });
  const Cases<Lookup> random = Cases<Lookup>::Random(600, [](Rng& rng) {
    return Lookup{RandomKeys(rng), RandomLines(rng, 1)[0], AnyKey(rng, 40)};
  });
  const Line identity = {1, 0, kLargestPrime};
  const Cases<Lookup> large =
      Cases<Lookup>::Of({{Multiples(60, 60), identity, 1800},
                         {Multiples(60, 60), identity, 3600},
                         {Multiples(1, 2000), identity, 1000},
                         {{0}, identity, std::uint64_t{1} << 32}});
  judge.ForAll(LookedUp, small + random + large, ExpectFinding);
}

LEMMA_PROPERTY(linear, .points = 1,
               .title = "the table is built in linear time",
               .hint =
                   "Do you go through all the keys for each group, or start "
                   "afresh when one bucket fails?",
               .lecture = "perfect_hash.md#the-cost") {
  // The 72000 retry loops below all end within 48 attempts, but for a chance of
  // 72000 / 2^48 < 3e-10. The allowance pays for 48 attempts at 200 steps a
  // key.
  Cost(judge, Built,
       {"O(n)", [](const KeySet& in) { return in.keys.size(); }, 10'000},
       {{"multiples of n",
         [](std::size_t n, Rng&) { return KeySet{Multiples(n, n)}; },
         {256, 1024, 4096, 66'000}}},
       ExpectPerfect);
}

}  // namespace
}  // namespace lemma
