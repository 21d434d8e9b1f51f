#include <algorithm>

#include "grader/engine/chance.h"
#include "grader/engine/property.h"
#include "grader/properties/randomized/key_cases.h"
#include "grader/properties/randomized/quickselect_probes.h"

namespace lemma {
namespace {

constexpr const char* kComparisons = "the number of comparisons";
// Refutes a mean of 5.7 n, where runs are cut off at 6 n.
constexpr Sampling kLongList = {
    .right = 4.0 / 6, .wrong = 0.95, .max_leaves = 100};
constexpr Sampling kShortList = {.right = 0.5, .wrong = 0.72};

Query Middlemost(const Values& keys) { return {keys, (keys.size() + 1) / 2}; }

Cases<Query> WithEveryRank(const Cases<List>& lists) {
  return Cases<Query>([lists](Rng& rng, const Yield<Query>& yield) {
    lists.Generate(rng, [&](const List& list) {
      for (std::size_t k = 1; k <= list.keys.size(); ++k) yield({list.keys, k});
    });
  });
}

Cases<FilledList> Filled(const Cases<List>& lists) {
  return Cases<FilledList>([lists](Rng& rng, const Yield<FilledList>& yield) {
    lists.Generate(rng, [&](const List& list) {
      if (!list.keys.empty()) yield({list.keys});
    });
  });
}

// The theorem's sum over all pairs of ranks, in closed form.
template <typename Real>
Real TheoremMean(std::size_t n, std::size_t k) {
  const auto times_harmonic = [](std::size_t factor, std::size_t terms) {
    Real sum = 0;
    for (; terms > 0; --terms) sum += Real(factor) / terms;
    return sum;
  };
  return 2 * (times_harmonic(n + 1, n) - times_harmonic(n + 3 - k, n + 1 - k) -
              times_harmonic(k + 2, k) + n + 3);
}

// Rounded up, for lists whose exact mean has too many digits.
Fraction RoundedMean(std::size_t n, std::size_t k) {
  return 1 + static_cast<std::size_t>(TheoremMean<long double>(n, k) + 0.01L);
}

// By the lecture's tail bound, a run passes this with probability below 1e-33.
std::uint64_t MostComparisons(const Query& in) { return 64 * in.keys.size(); }

std::uint64_t Comparisons(const Choice& got) { return got.comparisons; }

void ExpectRank(const Query& in, const Choice& got) {
  const int key = ValueOf(in.keys, got.label.value_or(SIZE_MAX));
  std::size_t less = 0;
  std::size_t at_most = 0;
  for (const int other : in.keys) {
    less += other < key ? 1 : 0;
    at_most += other <= key ? 1 : 0;
  }
  if (in.k <= less || in.k > at_most)
    ExpectEq(SortedValues(in.keys)[in.k - 1], key, "the key of rank ", in.k);
}

void ExpectRanks(const Query& in, const Distribution<Choice>& runs) {
  for (const auto& run : runs.outcomes()) ExpectRank(in, run.value);
}

void ExpectMeanWithinTheorem(const Query& in,
                             const Distribution<Choice>& runs) {
  ExpectRanks(in, runs);
  const Fraction mean = TheoremMean<Fraction>(in.keys.size(), in.k);
  runs.ExpectMeanAtMost(mean, 2 * mean + 1, Comparisons, kComparisons);
}

void ExpectLinearMean(const Query& in, const Distribution<Choice>& runs) {
  ExpectRanks(in, runs);
  const std::size_t n = in.keys.size();
  runs.ExpectMeanAtMost(RoundedMean(n, in.k), 6 * n, Comparisons, kComparisons);
}

void ExpectThriftySelections(Judge& judge, const Cases<Query>& cases) {
  judge.ForAll(cases, [&](const Query& in) {
    ExpectMeanWithinTheorem(in, Outcomes(judge, Selected, in, kShortList));
  });
}

void ExpectThriftyMedians(Judge& judge, const Cases<FilledList>& cases) {
  judge.ForAll(cases, [&](const FilledList& in) {
    ExpectMeanWithinTheorem(Middlemost(in.keys),
                            Outcomes(judge, Middle, in, kShortList));
  });
}

LEMMA_SEARCH_ALL_VALID_INPUTS();

LEMMA_PROPERTY(examples, .points = 1, .title = "examples from the lecture",
               .hint =
                   "Find the least of 30 10 20 by hand with each of the three "
                   "pivots. Which comparisons are not needed?",
               .lecture = "quickselect.md#three-keys-by-hand") {
  ExpectThriftySelections(
      judge, Cases<Query>::Of({{{30, 10, 20}, 1}, {{30, 10, 20}, 2}}));
  ExpectThriftyMedians(judge, Cases<FilledList>::Of({{{40, 10, 30, 20}}}));
}

LEMMA_PROPERTY(every_draw, .points = 2,
               .title = "the k-th smallest key is returned on every draw",
               .hint =
                   "When you go on among the greater keys, how many keys have "
                   "you dropped, the pivot's equals included?",
               .lecture = "quickselect.md#the-algorithm") {
  judge.ForAll(WithEveryRank(AllPatterns(4)), [&](const Query& in) {
    ExpectRanks(in, Outcomes(judge, Selected, in, kEveryDraw));
  });
  judge.ForAll(Selected, WithEveryRank(AllPatterns(5)), ExpectRank);
}

LEMMA_PROPERTY(any_size, .points = 1,
               .title = "every rank is right in longer lists too",
               .hint =
                   "Does your code take another path above some size? Does k "
                   "count from 1 there too?",
               .lecture = "quickselect.md#common-mistakes") {
  judge.ForAll(Selected, Cases<Query>::Of({{Rising(26).keys, 7}}), ExpectRank);
  const Cases<List> lists([](Rng& rng, const Yield<List>& yield) {
    for (std::size_t n = 6; n <= 40; ++n) {
      yield(Scrambled(n, rng));
      yield(FewValues(n, 5, rng));
    }
    yield(FewValues(300, 100, rng));
  });
  judge.ForAll(Selected, WithEveryRank(lists), ExpectRank);
}

LEMMA_PROPERTY(
    median, .points = 1,
    .title = "the median is the lower middle key, found without sorting",
    .hint =
        "Which rank has the median of 4 keys, and of 5? Can Select do the "
        "work?",
    .lecture = "quickselect.md#the-algorithm") {
  judge.ForAll(Middle, Filled(AllPatterns(5)),
               [](const FilledList& in, const Choice& got) {
                 ExpectRank(Middlemost(in.keys), got);
               });
  ExpectThriftyMedians(judge, Filled(ThreeOrders(5) + ThreeOrders(6)));
  judge.ForAll(Filled(ThreeOrders(257)), [&](const FilledList& in) {
    ExpectLinearMean(Middlemost(in.keys),
                     Outcomes(judge, Middle, in, kLongList));
  });
}

LEMMA_PROPERTY(
    expected_comparisons, .points = 2,
    .title =
        "no order takes more comparisons in expectation than the theorem's sum",
    .hint =
        "Is every key equally likely to be the pivot? Do you work on a side "
        "that cannot hold the answer, or keep a key that cannot be it?",
    .lecture = "quickselect.md#which-keys-are-compared") {
  ExpectThriftySelections(judge, WithEveryRank(AllOrders(4) + ThreeOrders(6)));
  // Where the draws cannot be enumerated, a larger sample refutes a mean that
  // is a tenth too high.
  judge.ForAll(
      Cases<Query>::Of({{Rising(6).keys, 1}, {Rising(6).keys, 6}}),
      [&](const Query& in) {
        ExpectMeanWithinTheorem(
            in, Outcomes(judge, Selected, in, {.right = 0.47, .wrong = 0.52}));
      });
}

LEMMA_PROPERTY(linear, .points = 1,
               .title =
                   "sorted, scrambled and equal keys take under 4n comparisons "
                   "in expectation",
               .hint =
                   "Does each round drop a good share of the keys, also when "
                   "many of them equal the pivot?",
               .lecture = "quickselect.md#the-expected-cost") {
  const auto lists =
      ThreeOrders(256) + Cases<List>::Of({AllEqual(64)}) +
      Cases<List>::Random(2, [](Rng& rng) { return FewValues(256, 3, rng); });
  judge.ForAll(
      lists.Map([](const List& list, Rng&) { return Middlemost(list.keys); }),
      [&](const Query& in) {
        ExpectLinearMean(in, Outcomes(judge, Selected, in, kLongList));
      });
  // An extreme rank takes only 2n, so pivots that are tied to each other show.
  judge.ForAll(
      Cases<Query>::Of({{Rising(256).keys, 1}, {Rising(256).keys, 256}}),
      [&](const Query& in) {
        ExpectLinearMean(
            in, Outcomes(judge, Selected, in,
                         {.right = 0.33, .wrong = 0.55, .max_leaves = 100}));
      });
}

LEMMA_PROPERTY(adversary, .points = 1,
               .title = "a list built against one run does not slow the next",
               .hint =
                   "The adversary has watched one run. Does your next run "
                   "choose the same pivots?",
               .lecture = "quickselect.md#common-mistakes") {
  judge.ForAll(Cases<Duel>::Of({{200, 100}, {200, 190}}), [&](const Duel& in) {
    const Query worst = {judge.Call(WorstList, in), in.k};
    OnAdversaryList(in.n, worst.keys, [&] {
      ExpectLinearMean(worst, Outcomes(judge, Selected, worst, kLongList));
    });
  });
}

LEMMA_PROPERTY(large, .points = 1, .title = "long lists take O(n) steps",
               .hint =
                   "Is a partition linear in the length of its part? Is every "
                   "index a std::size_t?",
               .lecture = "quickselect.md#a-single-run") {
  std::vector<Family<Query>> families;
  for (const Family<List>& family : HardListFamilies()) {
    const auto near_the_top = [make = family.make](std::size_t n, Rng& rng) {
      return Query{make(n, rng).keys, n - n / 200};
    };
    families.push_back({family.name, near_the_top, family.sizes});
  }
  Cost(judge, Selected, {"O(n)", MostComparisons, 50}, families,
       [](const Query& in, const Choice& got) {
         ExpectRank(in, got);
         ExpectComparisonsAtMost(MostComparisons(in), got.comparisons);
       });
}

}  // namespace
}  // namespace lemma
