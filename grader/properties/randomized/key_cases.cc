#include "grader/properties/randomized/key_cases.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace lemma {
namespace {

void YieldEveryOrder(List list, const Yield<List>& yield) {
  do {
    yield(list);
  } while (std::next_permutation(list.keys.begin(), list.keys.end()));
}

Family<List> Fixed(const char* name, List (*make)(std::size_t)) {
  return {name, [make](std::size_t n, Rng&) { return make(n); }, {1024, 16384}};
}

}  // namespace

List Rising(std::size_t n) {
  List list = {Values(n)};
  std::iota(list.keys.begin(), list.keys.end(), 1);
  return list;
}

List Falling(std::size_t n) {
  List list = Rising(n);
  std::reverse(list.keys.begin(), list.keys.end());
  return list;
}

List OrganPipe(std::size_t n) {
  List list = {Values(n)};
  for (std::size_t i = 0; i < n; ++i)
    list.keys[i % 2 == 0 ? i / 2 : n - 1 - i / 2] = static_cast<int>(i + 1);
  return list;
}

List Scrambled(std::size_t n, Rng& rng) {
  List list = Rising(n);
  rng.Shuffle(list.keys);
  return list;
}

List AllEqual(std::size_t n) { return {Values(n, 1)}; }

List FewValues(std::size_t n, int kinds, Rng& rng) {
  List list = {Values(n)};
  for (int& key : list.keys) key = static_cast<int>(rng.Between(1, kinds));
  return list;
}

Cases<List> AllPatterns(std::size_t longest) {
  return Cases<List>([longest](Rng&, const Yield<List>& yield) {
    yield({});
    for (std::size_t n = 1; n <= longest; ++n) {
      // Bit i of `rises` says whether sorted key i + 1 is above key i.
      for (std::size_t rises = 0; rises < std::size_t{1} << (n - 1); ++rises) {
        List list = AllEqual(n);
        for (std::size_t i = 0; i + 1 < n; ++i)
          list.keys[i + 1] = list.keys[i] + static_cast<int>((rises >> i) & 1);
        YieldEveryOrder(list, yield);
      }
    }
  });
}

Cases<List> AllOrders(std::size_t longest) {
  return Cases<List>([longest](Rng&, const Yield<List>& yield) {
    for (std::size_t n = 2; n <= longest; ++n)
      YieldEveryOrder(Rising(n), yield);
  });
}

Cases<List> ThreeOrders(std::size_t n) {
  return Cases<List>::Of({Rising(n), Falling(n)}) +
         Cases<List>::Random(1, [n](Rng& rng) { return Scrambled(n, rng); });
}

std::vector<Family<List>> HardListFamilies() {
  return {Fixed("sorted keys", Rising),
          Fixed("keys that rise, then fall", OrganPipe),
          Fixed("equal keys", AllEqual),
          {"scrambled keys", Scrambled, {1024, 66000}}};
}

Values SortedValues(Values values) {
  std::sort(values.begin(), values.end());
  return values;
}

int ValueOf(const Values& values, std::size_t label) {
  Expect(label < values.size(),
         "the answer holds a Key that is not in the list");
  return values[label];
}

void ExpectComparisonsAtMost(std::uint64_t allowed, std::uint64_t comparisons) {
  if (comparisons <= allowed) return;
  throw Failure{
      .verdict = Verdict::kTooSlow,
      .message = Text("a run made ", comparisons, " comparisons; at most ",
                      allowed, " are allowed"),
      .shrinkable = false};
}

}  // namespace lemma
