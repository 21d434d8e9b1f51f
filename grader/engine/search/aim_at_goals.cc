// The hunter's inputs of the sizes that the code's constants point to.

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "grader/engine/search/hunter.h"

namespace lemma::search {
namespace {

// Whether the operand is one of the input's sizes or last indices, and no small
// number that could be so by chance.
bool ComparesSize(const Comparison& comparison,
                  const std::vector<Place>& dimensions) {
  return comparison.nearest >= 12 &&
         comparison.nearest != comparison.constant &&
         std::ranges::any_of(dimensions, [&](const Place& place) {
           return SizeAt(place) - comparison.nearest <= 1;
         });
}

Limits LimitsAt(std::uint64_t size) {
  return {std::min(6 * size + kMedium.limits.numbers, kMostNumbers),
          std::min(kLarge.steps, 2'000'000 + 100 * size * size)};
}

}  // namespace

std::vector<Hunter::Goal> Hunter::Goals() const {
  constexpr std::size_t kMostGoals = 12;
  const auto is_size = [](std::uint64_t constant) {
    return constant >= 17 && constant <= kLargestSize;
  };
  // A threshold is compared with a size in a good share of the inputs.
  std::map<std::uint32_t, int> votes;
  std::map<std::uint64_t, Goal> by_size;
  for (const Entry& entry : corpus_.entries()) {
    std::vector<Comparison> with_sizes;
    wire::ForEachPacked<Comparison>(entry.comparisons,
                                    [&](const Comparison& comparison) {
                                      if (is_size(comparison.constant))
                                        with_sizes.push_back(comparison);
                                    });
    if (with_sizes.empty()) continue;
    Recipe recipe = entry.recipe;
    const std::vector<Place> dimensions = mutator_.Dimensions(recipe);
    for (const Comparison& comparison : with_sizes) {
      if (entry.numbers >= 24)
        votes[comparison.site] += ComparesSize(comparison, dimensions) ? 2 : -1;
      const bool is_threshold = votes[comparison.site] > 4;
      if (is_threshold || corpus_.IsOpen(comparison)) {
        Goal& goal = by_size[comparison.constant];
        if (is_threshold || !goal.is_threshold)
          goal = {comparison.constant, comparison.site, is_threshold};
      }
    }
  }
  for (const std::uint64_t constant : clues_.constants) {
    if (is_size(constant) && !by_size.contains(constant - 1))
      by_size.try_emplace(constant, Goal{constant});
  }
  std::vector<Goal> goals;
  for (const auto& [size, goal] : by_size) goals.push_back(goal);
  // The smallest have been met by chance already.
  if (goals.size() > kMostGoals)
    goals.erase(goals.begin(), goals.end() - kMostGoals);
  return goals;
}

// Grows an input by as much as its comparison with the goal fell short.
std::optional<Recipe> Hunter::Steered(const Goal& goal) {
  for (int tries = 0; tries < 20; ++tries) {
    const Entry& entry = corpus_.Choose(rng_, kMedium.limits.steps);
    std::optional<Comparison> short_of;
    wire::ForEachPacked<Comparison>(
        entry.comparisons, [&](const Comparison& comparison) {
          if (comparison.site == goal.site &&
              comparison.sides == Comparison::kBelow && comparison.nearest > 0)
            short_of = comparison;
        });
    if (!short_of) continue;
    Recipe recipe = entry.recipe;
    const double factor = static_cast<double>(goal.size + 1) /
                          static_cast<double>(short_of->nearest);
    if (LargestSize(mutator_.Dimensions(recipe)) >= 16 && OneIn(2))
      return Scaled(recipe, 1.05 * (OneIn(2) ? std::sqrt(factor) : factor));
    mutator_.Steer(recipe, *short_of);
    return recipe;
  }
  return std::nullopt;
}

// Tries the recipe, or without one any stretch of this size.
void Hunter::TryNear(const Goal& goal, std::uint64_t size,
                     std::optional<Recipe> recipe) {
  const Limits limits = LimitsAt(size);
  if (recipe) {
    Try({*std::move(recipe)}, limits);
  } else if (const std::optional<Stretch> stretch = AnyStretch()) {
    const Others others = AnyOthers();
    if (Try({Stretched(*stretch, size, others)}, limits).empty() &&
        size > goal.size && !examiner_.was_too_costly())
      Try({Stretched(*stretch, goal.size, others)}, limits);
  }
}

void Hunter::TryAnyNear(const Goal& goal, std::uint64_t size) {
  TryNear(goal, size,
          goal.site && OneIn(4) ? Steered(goal)
          : OneIn(2)            ? Enlarged(size)
                                : std::nullopt);
}

void Hunter::TryJustPast(const Goal& threshold, std::uint64_t limit) {
  std::optional<Recipe> recipe =
      Enlarged(threshold.size + 1, Enlargement::kClassic);
  if (recipe && !quarry_.has_own_test())
    TrySeams(*recipe, LimitsAt(threshold.size), limit);
  TryNear(threshold, threshold.size, std::move(recipe));
}

void Hunter::Aim(const Goal& goal, std::uint64_t limit) {
  const std::uint64_t most_tries = Extra(goal.is_threshold ? 200 : 60);
  std::uint64_t tries = 0;
  const auto may_try = [&] { return tries++ < most_tries && Before(limit); };

  // A large size allows few tries, so the surest come first.
  if (may_try()) TryAnyNear(goal, goal.size);
  if (may_try())
    TryNear(goal, goal.size + 1, Enlarged(goal.size + 1, Enlargement::kPadded));
  if (may_try())
    goal.is_threshold ? TryJustPast(goal, limit) : TryAnyNear(goal, goal.size);
  if (may_try()) TryAnyNear(goal, goal.size - 1);

  const std::uint64_t half_again = goal.size + goal.size / 2;
  const std::array sizes = {goal.size,         goal.size + 1, goal.size,
                            goal.size - 1,     goal.size + 2, half_again,
                            2 * goal.size - 1, 8 * goal.size};
  while (may_try()) {
    const std::uint64_t size = sizes[rng_.Below(sizes.size())];
    TryAnyNear(goal, size > kLargeSize ? std::min(size, half_again) : size);
  }
}

// A bias behind a threshold may be too slight for screening.
void Hunter::SamplePast(const Goal& goal, std::uint64_t limit) {
  for (const auto& [size, others] :
       {std::pair(goal.size + goal.size / 2, Others::kInProportion),
        std::pair(5 * goal.size, Others::kTiny)}) {
    std::vector<Observation> past;
    for (int tries = 0; tries < 8 && past.empty() && Before(limit); ++tries) {
      if (const std::optional<Stretch> stretch = AnyStretch())
        past = examiner_.Examine({Stretched(*stretch, size, others)}, kLarge);
    }
    if (!past.empty())
      examiner_.Test(past[0], std::min(Left(limit), 2 * Extra(kWorkForPath)),
                     true);
  }
}

}  // namespace lemma::search
