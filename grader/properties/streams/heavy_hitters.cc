#include <algorithm>
#include <bit>
#include <cmath>

#include "grader/engine/property.h"
#include "grader/properties/hashing/key_cases.h"
#include "grader/properties/streams/heavy_hitters_probes.h"
#include "grader/properties/streams/stream_cases.h"

namespace lemma {
namespace {

constexpr double kRounding = 1e-6;

// The list after the first `length` keys of a stream.
struct Snapshot {
  const Stream& in;
  std::size_t length;
  const Frequencies& frequencies;
  const Hitters& list;

  double slack() const { return in.eps * static_cast<double>(length); }
  double heavy() const {
    return static_cast<double>(length) / static_cast<double>(in.k);
  }
};

using Guarantee = void (*)(const Snapshot&);

void ListsEveryHeavyKey(const Snapshot& at) {
  Frequencies listed;
  for (const auto& [key, estimate] : at.list) {
    Expect(at.frequencies.contains(key), "after ", at.length, " keys, key ",
           key, " is listed but has not come");
    Expect(++listed[key] == 1, "after ", at.length, " keys, key ", key,
           " is listed twice");
  }
  for (const auto& [key, f] : at.frequencies) {
    Expect(f * at.in.k < at.length || listed.contains(key), "after ", at.length,
           " keys, key ", key, " is not listed, but has f = ", f,
           ", at least N/k = ", at.heavy());
  }
}

// The next two include the first, which an empty list would otherwise escape.
void ListsNoLightKey(const Snapshot& at) {
  ListsEveryHeavyKey(at);
  for (const Hitter& hitter : at.list) {
    const std::uint64_t f = at.frequencies.at(hitter.key);
    Expect(static_cast<double>(f) >= at.heavy() - at.slack() - kRounding,
           "after ", at.length, " keys, key ", hitter.key,
           " is listed, but has f = ", f,
           ", below N/k - eps N = ", at.heavy() - at.slack());
  }
}

void EstimatesWell(const Snapshot& at) {
  ListsEveryHeavyKey(at);
  for (const auto& [key, estimate] : at.list) {
    const std::uint64_t f = at.frequencies.at(key);
    Expect(static_cast<double>(std::max(f, estimate) - std::min(f, estimate)) <=
               at.slack() + kRounding,
           "after ", at.length, " keys, key ", key, " has the estimate ",
           estimate, " for f = ", f,
           "; the error may be at most eps N = ", at.slack());
  }
}

void KeepsEveryPromise(const Snapshot& at) {
  ListsNoLightKey(at);
  EstimatesWell(at);
}

auto AfterEveryPrefix(Guarantee guarantee) {
  return [guarantee](const Stream& in, const std::vector<Hitters>& lists) {
    ExpectEq(in.keys.size() + 1, lists.size(), "the number of lists");
    guarantee({in, 0, {}, lists[0]});
    ForEachPrefix(in.keys,
                  [&](std::size_t length, const Frequencies& frequencies) {
                    guarantee({in, length, frequencies, lists[length]});
                  });
  };
}

void ExpectRightAtTheEnd(const Stream& in, const Hitters& list) {
  KeepsEveryPromise({in, in.keys.size(), FrequenciesOf(in.keys), list});
}

Cases<Stream> Streams() {
  const auto with = [](std::size_t k, double eps) {
    return [=](const Keys& keys, Rng&) { return Stream{k, eps, keys}; };
  };
  return AllSequences(4, 4).Map(with(2, 0.1)) +
         AllSequences(4, 4).Map(with(4, 0.5)) +
         AllSequences(3, 4).Map(with(1, 0.3)) +
         Cases<Stream>::Random(250, [](Rng& rng) {
           const std::size_t k = 1 + rng.Below(8);
           const double eps =
               rng.Pick(std::vector{0.9, 0.5, 0.3, 0.25, 0.15, 0.1, 0.07});
           return Stream{k, eps, CrowdedStream(rng, k, 60)};
         });
}

std::uint64_t Counters(const Stream& in) {
  return in.k + static_cast<std::uint64_t>(std::ceil(1 / in.eps));
}

Bound<Stream> Logarithmic() {
  const auto units = [](const Stream& in) {
    return (in.keys.size() + Counters(in)) *
           (std::bit_width(Counters(in) - 1) + 2);
  };
  return {"O(log c) for each key", units, 250};
}

LEMMA_SEARCH_ALL_VALID_INPUTS();
LEMMA_CONSTRAINTS(Lists) { return Counters(in) <= 400; }

LEMMA_PROPERTY(examples, .points = 1, .title = "examples from the lecture",
               .hint =
                   "How many counters do you keep for k = 2 and eps = 0.1, and "
                   "where is your line?",
               .lecture = "heavy_hitters.md#a-list-by-hand") {
  judge.ForAll(Lists,
               Cases<Stream>::Of({{2, 0.1, {1, 1, 2, 3}},
                                  {2, 0.25, {1, 1, 2, 3, 4, 5, 1, 1, 6, 1}}}),
               AfterEveryPrefix(KeepsEveryPromise));
}

LEMMA_PROPERTY(every_heavy_key, .points = 2,
               .title = "every key with f >= N/k is listed",
               .hint =
                   "How far can a heavy key's counter have been worn down? Has "
                   "it one at all when eps is large?",
               .lecture = "heavy_hitters.md#the-list-is-right") {
  judge.ForAll(Lists, Streams(), AfterEveryPrefix(ListsEveryHeavyKey));
}

LEMMA_PROPERTY(
    no_light_key, .points = 3,
    .title = "the heavy keys are listed, and none with f < N/k - eps N",
    .hint =
        "Is every key that holds a counter frequent? Is your line computed "
        "without rounding?",
    .lecture = "heavy_hitters.md#the-list-is-right") {
  judge.ForAll(Lists, Streams(), AfterEveryPrefix(ListsNoLightKey));
  // Rounding shows where N/k, or N/k - eps N, is whole or nearly so.
  const Cases<Borderline> borders([](Rng&, const Yield<Borderline>& yield) {
    for (std::size_t k = 2; k <= 100; ++k) {
      for (const std::size_t f : {3, 7}) yield({k, 0.001, f * k});
    }
    yield({2, 1e-5, 49'999});
  });
  judge.ForAll(
      BorderList, borders, [](const Borderline& in, const Hitters& list) {
        const Stream stream = in.Built();
        ListsNoLightKey({stream, in.length, FrequenciesOf(stream.keys), list});
      });
}

LEMMA_PROPERTY(estimates, .points = 1,
               .title = "the heavy keys are estimated to within eps N",
               .hint = "How many counters bring the error down to eps N?",
               .lecture = "heavy_hitters.md#the-list-is-right") {
  judge.ForAll(Lists, Streams(), AfterEveryPrefix(EstimatesWell));
  judge.ForAll(
      LastList, Cases<Stream>::Of({{2, 0.1, Keys(66'000, 7)}}),
      [](const Stream& in, const Hitters& list) {
        EstimatesWell({in, in.keys.size(), FrequenciesOf(in.keys), list});
      });
}

LEMMA_PROPERTY(
    small_space, .points = 2,
    .title = "the space is O(k + 1/eps), however long the stream",
    .hint = "Do you keep anything for a key that has lost its counter?",
    .lecture = "heavy_hitters.md#the-cost") {
  Bound<Stream> bound = Logarithmic();
  bound.base_steps = 100'000'000;  // time is the next property's concern
  bound.bytes = [](const Stream& in) {
    return 512 * Counters(in) + (16 << 10);
  };
  const auto early_hitter = [](std::size_t n, Rng&) {
    return Stream{4, 0.05, ThenStrangers(Keys(n / 4, 7), n - n / 4)};
  };
  const auto slight_hitter = [](std::size_t n, Rng&) {
    const std::size_t f = n / 100 + 1;
    return Stream{100, 0.01, ThenStrangers(Keys(f, 7), n - f)};
  };
  Cost(judge, LastList, bound,
       {{"one heavy key, then different keys", early_hitter, {4096, 16384}},
        {"the same with k = 100", slight_hitter, {8192}}},
       ExpectRightAtTheEnd);
}

LEMMA_PROPERTY(fast, .points = 1,
               .title = "a key costs O(log(k + 1/eps)), amortized",
               .hint =
                   "Does a key that causes no round visit all the counters? "
                   "Does List make a pass for each key? Does a count times k "
                   "fit its type?",
               .lecture = "heavy_hitters.md#the-cost") {
  const auto busy_counters = [](std::size_t c, Rng&) {
    return Stream{c / 2, 1.0 / static_cast<double>(c),
                  ThenStrangers(RoundRobin(c / 2, 2 * c), 2 * c)};
  };
  const auto all_heavy = [](std::size_t k, Rng&) {
    return Stream{k, 1.0 / static_cast<double>(k), RoundRobin(k, k)};
  };
  // f k is just above 2^32.
  const auto finest = [](std::size_t n, Rng&) {
    return Stream{100'000, 1e-5, Keys(n, 7)};
  };
  Cost(judge, LastList, Logarithmic(),
       {{"frequent keys, then different ones", busy_counters, Sizes(64, 4096)},
        {"k different keys, all to be listed", all_heavy, Sizes(512, 8192)},
        {"one key, with the largest k and the least eps", finest, {42'950}}},
       ExpectRightAtTheEnd);
}

}  // namespace
}  // namespace lemma
