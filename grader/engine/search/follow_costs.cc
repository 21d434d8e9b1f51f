// The hunter's climb towards the limits of steps and memory.

#include <algorithm>
#include <map>

#include "grader/engine/search/hunter.h"

namespace lemma::search {

// The recipe with some of its sizes held still, which makes it lopsided.
Recipe Hunter::Lopsided(Recipe recipe) {
  for (const Place& place : PlacesIn(recipe, shape())) {
    if (place.node->scales && OneIn(3)) place.node->scales = false;
  }
  return recipe;
}

// Whether some block gains on the bound, although others still hide it.
bool Hunter::HasRisingBlock(const Observation& from, const Observation& to) {
  constexpr double kRise = 1.7;
  std::map<std::uint32_t, double> before;
  wire::ForEachPacked<wire::BlockCount>(
      from.blocks,
      [&](wire::BlockCount block) { before[block.site] = block.count; });
  const double growth =
      static_cast<double>(to.units) / static_cast<double>(from.units + 1);
  bool rises = false;
  wire::ForEachPacked<wire::BlockCount>(to.blocks, [&](wire::BlockCount block) {
    rises = rises || (block.count > to.steps / 100 && before[block.site] > 8 &&
                      block.count > kRise * growth * before[block.site]);
  });
  return rises && to.loads[kSteps] > 0;
}

// Doubles the input for as long as a load keeps rising towards its limit.
void Hunter::FollowCost(const Observation& start, const Recipe& recipe) {
  constexpr double kRise = 1.4;
  std::vector<Recipe> trend = {recipe};
  Observation last = start;
  for (double factor = 2;; factor *= 2) {
    const bool costly = trend.size() > 2;
    // Only a cost that has risen, or is high already, is worth large
    // inputs.
    if (trend.size() == 1 && last.work > effort_.work / 40 &&
        std::ranges::max(last.loads) < 0.2)
      return;
    const Limits limits = {kMostNumbers,
                           std::min(10 * last.work + 1'000'000,
                                    costly ? kMostCallSteps : kLarge.steps)};
    Recipe larger = Scaled(recipe, factor);
    const std::vector<Observation> seen = examiner_.Examine({larger}, limits);
    if (seen.empty()) {
      if (!examiner_.was_too_costly())
        return TryGreatestValid(recipe, factor, costly, limits);
      break;
    }
    const Observation& next = seen[0];
    bool rises = false;
    for (std::size_t load = 0; load < kLoads; ++load) {
      // The heap's load is for each unit, and stays level on the way to its
      // limit.
      const double gain =
          load == kHeap && next.loads[load] > 2 && FitsHeap(next) ? 2 : 1;
      rises = rises || (gain * next.loads[load] > kRise * last.loads[load] &&
                        next.loads[load] > 1e-4);
    }
    if (next.units <= last.units || !(rises || HasRisingBlock(last, next)))
      return;
    corpus_.Offer(next, false);
    trend.push_back(std::move(larger));
    last = next;
    if (last.steps > kMostCallSteps / 6 && last.loads[kSteps] < 0.4) break;
  }
  if (trend.size() >= 4 && last.loads[kSteps] > 0.12)
    examiner_.SuspectTrend({trend.end() - 4, trend.end()}, last.draws > 0);
}

// The last doubling broke a constraint, so the worst case lies just before
// it.
void Hunter::TryGreatestValid(const Recipe& recipe, double factor,
                              bool worth_it, Limits limits) {
  double valid = factor / 2;
  for (int round = 0; worth_it && round < 5; ++round) {
    const double middle = (valid + factor) / 2;
    (examiner_.IsValid(Scaled(recipe, middle), kMostNumbers) ? valid : factor) =
        middle;
  }
  if (worth_it) examiner_.Examine({Scaled(recipe, valid)}, limits);
}

// Growth shows at any size, so it is looked for where that is cheap.
void Hunter::FollowFromSmall(Recipe recipe) {
  const auto size =
      static_cast<double>(LargestSize(mutator_.Dimensions(recipe)));
  if (size > 2 * kSmall.size) recipe = Scaled(recipe, kSmall.size / size);
  for (const Observation& start : examiner_.Examine(
           {recipe}, {kMedium.limits.numbers, kMedium.limits.steps / 2}))
    FollowCost(start, recipe);
}

// Chance seldom makes these shapes whole, and a part of one costs nothing.
void Hunter::TryClassicShapes(std::uint64_t limit) {
  constexpr std::uint64_t kSize = 400;
  if (quarry_.has_own_test()) return;
  for (const std::uint64_t size : {kSize / 2, kSize / 2, kSize}) {
    if (std::optional<Recipe> rotated = Enlarged(size, Enlargement::kRotated))
      Try({*std::move(rotated)}, kMedium.limits);
  }
  for (const std::uint64_t period : {2, 3}) {
    Recipe recipe = corpus_.Choose(rng_, kTiny.limits.steps).recipe;
    if (!mutator_.MakePeriodic(recipe, period, kSize / 2)) break;
    for (const Observation& seen : Try({recipe}, kSmall.limits))
      FollowCost(seen, recipe);
  }
  for (std::size_t turn = 0;
       turn < 6 * Mutator::kClassicShapes && Before(limit); ++turn) {
    const Entry* const pattern = RichPattern(20);
    if (pattern == nullptr) continue;
    Recipe recipe = Lift(pattern->input, shape(), SIZE_MAX);
    const std::vector<Place> lists = mutator_.OuterLists(recipe);
    if (lists.empty()) return;
    const std::size_t classic = 3 * turn % Mutator::kClassicShapes;
    const Place list = lists[turn / Mutator::kClassicShapes % lists.size()];
    for (const Place& number : mutator_.Dimensions(recipe)) {
      if (number.node->kind != Recipe::kNumber) continue;
      number.node->scales = false;
      // A window that is a little longer than the text's pieces.
      if (list.shape->is_text && turn % 3 != 2)
        number.node->value = 12 + 5 * classic;
    }
    mutator_.MakeClassic(list, classic, kSize);
    const std::size_t kept = corpus_.entries().size();
    for (const Observation& seen :
         Try({recipe}, {kMedium.limits.numbers, kMedium.limits.steps / 2})) {
      const bool is_record = corpus_.entries().size() > kept &&
                             corpus_.entries().back().novelty >= Corpus::kCost;
      const Entry* const slowest = corpus_.Highest(kSteps);
      if (is_record || (slowest != nullptr &&
                        seen.loads[kSteps] > 0.9 * slowest->loads[kSteps]))
        FollowCost(seen, recipe);
    }
  }
}

// In whatever order code compares a pattern with the text, one of these keeps
// it comparing for long.
void Hunter::TryNearMisses(std::uint64_t limit) {
  constexpr std::uint64_t kSize = 128;
  if (quarry_.has_own_test()) return;
  for (std::size_t miss = 0; miss < Mutator::kNearMisses && Before(limit);
       ++miss) {
    Recipe recipe = corpus_.Choose(rng_, kTiny.limits.steps).recipe;
    if (!mutator_.MakeNearMiss(recipe, miss, kSize)) return;
    FollowFromSmall(std::move(recipe));
  }
}

// Memory that is linear may meet the heap limit only at the header's maximum,
// and only if one list has all of it.
void Hunter::FillHeap(std::uint64_t limit) {
  // A load of 1 reaches the limit, and a growing vector's load varies twofold.
  constexpr double kLeastLoad = 0.5;
  constexpr std::uint64_t kLongest = 2 * kLargeSize;
  const Entry* const fullest = corpus_.Highest(kHeap);
  if (fullest == nullptr || fullest->loads[kHeap] < kLeastLoad) return;
  const Entry* const pattern = RichPattern(40);
  if (pattern == nullptr) return;
  Recipe least = Lift(pattern->input, shape(), 1);
  // Inner lists come last, and go first.
  for (std::size_t i = mutator_.Dimensions(least).size();
       i-- > 0 && Before(limit);) {
    Recipe recipe = least;
    const Place list = mutator_.Dimensions(recipe)[i];
    if (list.node->kind != Recipe::kList || list.node->parts.empty()) continue;
    list.node->parts = {Slice(*list.node, 0, 1)};
    mutator_.Resize(list, Greatest(recipe, i, 1, kLongest));
    examiner_.Examine({recipe}, kLarge);
  }
}

void Hunter::FollowCosts(std::uint64_t limit) {
  const std::vector<const Entry*> costliest = corpus_.Costliest();
  const bool has_limits = std::ranges::any_of(
      costliest,
      [](const Entry* entry) { return std::ranges::max(entry->loads) > 0; });
  if (!has_limits) return Explore(kSmall, limit);
  for (std::size_t i = 0; i < 3 || Before(limit); ++i) {
    judge_.work() += 10'000;
    const Entry& entry = *costliest[i % costliest.size()];
    FollowFromSmall(i < costliest.size() ? entry.recipe
                    : OneIn(2)           ? Lopsided(entry.recipe)
                                         : ChildOfSize(entry, kSmall.size));
  }
}

}  // namespace lemma::search
