// The hunter's large inputs: at the header's maxima, and at the code's
// constants.

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "grader/engine/search/hunter.h"

namespace lemma::search {
namespace {

constexpr std::uint64_t kRehearsalSize = 4100;

}  // namespace

// The greatest size in [valid, most] that keeps the input valid.
std::uint64_t Hunter::Greatest(const Recipe& recipe, std::size_t dimension,
                               std::uint64_t valid, std::uint64_t most) {
  const auto fits = [&](std::uint64_t size) {
    Recipe resized = recipe;
    const Place place = mutator_.Dimensions(resized)[dimension];
    const bool is_list = place.node->kind == Recipe::kList;
    mutator_.Resize(place, size);
    return examiner_.IsValid(resized, is_list ? 8 * size + 1000 : 1000);
  };
  for (std::uint64_t step = std::max<std::uint64_t>(valid, 16); valid < most;
       step = valid) {
    const std::uint64_t next = valid + std::min(step, most - valid);
    if (!fits(next)) {
      most = next - 1;
      break;
    }
    valid = next;
  }
  while (valid < most) {
    const std::uint64_t middle = most - (most - valid) / 2;
    if (fits(middle)) {
      valid = middle;
    } else {
      most = middle - 1;
    }
  }
  return valid;
}

// The ends of the numbers' ranges are values to try.
void Hunter::FindMaxima() {
  const std::uint64_t limit = Until(0.03);
  Recipe recipe = corpus_.Choose(rng_, kTiny.limits.steps).recipe;
  const std::vector<Place> dimensions = mutator_.Dimensions(recipe);
  for (std::size_t i = 0; i < dimensions.size() && Before(limit); ++i) {
    const Shape& number = *dimensions[i].shape;
    if (number.kind != Shape::kNumber) continue;
    const std::uint64_t most =
        UINT64_MAX >> (64 - number.bits + number.is_signed);
    mutator_.AddValue(
        &number,
        Greatest(recipe, i, std::min(SizeAt(dimensions[i]), most), most));
  }
}

std::optional<Hunter::Stretch> Hunter::AnyStretch() {
  const std::vector<const Entry*> costliest = corpus_.Costliest();
  const Entry& entry = costliest.empty() || OneIn(3)
                           ? corpus_.Choose(rng_, kMedium.limits.steps)
                           : *rng_.Pick(costliest);
  Stretch stretch = {entry.recipe};
  if (OneIn(4)) mutator_.Mutate(stretch.recipe, kSmall.size);
  if (!examiner_.IsValid(stretch.recipe, kMedium.limits.numbers))
    return std::nullopt;
  const std::vector<Place> dimensions = mutator_.Dimensions(stretch.recipe);
  if (dimensions.empty()) return std::nullopt;
  // Kinds of dimensions take turns, or many short lists would take all.
  std::vector<const Shape*> kinds;
  for (const Place& place : dimensions) {
    if (std::ranges::count(kinds, place.shape) == 0)
      kinds.push_back(place.shape);
  }
  const Shape* kind = kinds[turn_++ % kinds.size()];
  const std::uint64_t largest = LargestSize(dimensions);
  const bool takes_largest = largest >= 16 && OneIn(2);
  std::uint64_t seen = 0;
  for (std::size_t i = 0; i < dimensions.size(); ++i) {
    if ((takes_largest ? SizeAt(dimensions[i]) == largest
                       : dimensions[i].shape == kind) &&
        OneIn(++seen))
      stretch.dimension = i;
  }
  return stretch;
}

Recipe Hunter::Stretched(Stretch stretch, std::uint64_t size, Others others) {
  Recipe& recipe = stretch.recipe;
  const std::vector<Place> before = mutator_.Dimensions(recipe);
  const std::uint64_t largest =
      std::max(SizeAt(before[stretch.dimension]), LargestSize(before));
  const double factor =
      static_cast<double>(size) / static_cast<double>(largest);
  if (others == Others::kInProportion) recipe = Scaled(recipe, factor);
  const std::vector<Place> dimensions = mutator_.Dimensions(recipe);
  for (std::size_t i = dimensions.size(); i-- > 0;) {
    const Place& place = dimensions[i];
    const bool is_size =
        place.node->kind == Recipe::kList || place.node->scales;
    if (i == stretch.dimension) {
      mutator_.Resize(place, size);
    } else if (others == Others::kTiny && is_size && !place.in_list &&
               SizeAt(place) > 8) {
      mutator_.Resize(place, 1 + rng_.Below(3));
    }
  }
  return recipe;
}

// The largest inputs: at the header's maxima, or past 2^16 if it has none.
// Two smaller ones come first, to foresee how large an input the work allows.
void Hunter::TryExtremes(std::uint64_t limit) {
  std::vector<std::uint64_t> sizes = {kLargeSize, 33'000, 17'000, 8200};
  for (const std::uint64_t stated : clues_.stated) {
    if (stated > kLargeSize && stated <= 2 * kLargeSize)
      sizes.insert(sizes.begin(), stated);
  }
  const std::uint64_t most_work = std::min(
      kLarge.steps, std::max(effort_.work / 3, 2 * kMedium.limits.steps));
  const Limits limits = {5 * sizes[0] + 1000, 2 * most_work};
  const Limits rehearsal = {30'000, most_work / 4};
  for (int tries = 0; Before(limit) && tries < 300; ++tries) {
    const std::optional<Stretch> stretch = AnyStretch();
    if (!stretch) continue;
    const Others others = AnyOthers();
    const auto work_at = [&](std::uint64_t size, Limits within) {
      const std::vector<Observation> seen =
          Try({Stretched(*stretch, size, others)}, within);
      return seen.empty() ? 0 : static_cast<double>(seen[0].work);
    };
    const double first = work_at(kRehearsalSize / 4, rehearsal);
    const double second = first == 0 ? 0 : work_at(kRehearsalSize, rehearsal);
    if (second == 0) {
      if (!examiner_.was_too_costly())
        TryGreatestSize(*stretch, others, limits);
      continue;
    }
    const double exponent =
        std::max(1.0, std::log(second / first) / std::log(4));
    for (const std::uint64_t size : sizes) {
      if (second *
              std::pow(static_cast<double>(size) / kRehearsalSize, exponent) >
          static_cast<double>(most_work))
        continue;
      if (work_at(size, limits) > 0 || examiner_.was_too_costly()) break;
    }
  }
}

// For a dimension that the constraints keep small.
void Hunter::TryGreatestSize(const Stretch& stretch, Others others,
                             Limits limits) {
  Stretch small = {Stretched(stretch, 8, others), stretch.dimension};
  if (small.dimension >= mutator_.Dimensions(small.recipe).size() ||
      !examiner_.IsValid(small.recipe, kMedium.limits.numbers))
    return;
  Try({Stretched(small,
                 Greatest(small.recipe, small.dimension, 8, kRehearsalSize),
                 Others::kUnchanged)},
      limits);
}

// Whether the operand is one of the input's sizes or last indices, and no small
// number that could be so by chance.
bool Hunter::ComparesSize(const Entry& entry,
                          const Comparison& comparison) const {
  if (comparison.nearest < 12 || comparison.nearest == comparison.constant)
    return false;
  Recipe recipe = entry.recipe;
  return std::ranges::any_of(mutator_.Dimensions(recipe),
                             [&](const Place& place) {
                               return SizeAt(place) - comparison.nearest <= 1;
                             });
}

std::vector<Hunter::Goal> Hunter::Goals() const {
  constexpr std::size_t kMostGoals = 12;
  const auto is_size = [](std::uint64_t constant) {
    return constant >= 17 && constant <= kLargestSize;
  };
  // A threshold is compared with a size in a good share of the inputs.
  std::map<std::uint32_t, int> votes;
  std::map<std::uint64_t, Goal> by_size;
  for (const Entry& entry : corpus_.entries()) {
    wire::ForEachPacked<Comparison>(
        entry.comparisons, [&](const Comparison& comparison) {
          if (!is_size(comparison.constant)) return;
          if (entry.numbers >= 24)
            votes[comparison.site] += ComparesSize(entry, comparison) ? 2 : -1;
          const bool is_threshold = votes[comparison.site] > 4;
          if (is_threshold || corpus_.IsOpen(comparison)) {
            Goal& goal = by_size[comparison.constant];
            if (is_threshold || !goal.is_threshold)
              goal = {comparison.constant, comparison.site, is_threshold};
          }
        });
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

void Hunter::Aim(const Goal& goal, std::uint64_t limit) {
  const std::array sizes = {goal.size,         goal.size + 1,
                            goal.size,         goal.size - 1,
                            goal.size + 2,     goal.size + goal.size / 2,
                            2 * goal.size - 1, 8 * goal.size};
  const auto most_tries =
      static_cast<std::size_t>(Extra(goal.is_threshold ? 200 : 60));
  for (std::size_t tries = 0; tries < most_tries && Before(limit); ++tries) {
    std::uint64_t size = sizes[tries < 4 ? tries : rng_.Below(sizes.size())];
    if (size > kLargeSize) size = std::min(size, sizes[5]);
    const Limits limits = {
        std::min(6 * size + kMedium.limits.numbers, kMostNumbers),
        std::min(kLarge.steps, 2'000'000 + 100 * size * size)};
    // A large size allows few tries, so the surest come first.
    std::optional<Recipe> recipe =
        tries == 1 ? Enlarged(size, Enlargement::kPadded)
        : tries == 2 && goal.is_threshold
            ? Enlarged(size + 1, Enlargement::kRising)
        : goal.site && OneIn(4) ? Steered(goal)
        : OneIn(2)              ? Enlarged(size)
                                : std::nullopt;
    if (recipe) {
      if (tries == 2 && goal.is_threshold && !quarry_.has_own_test())
        TrySeams(*recipe, limits, limit);
      Try({*std::move(recipe)}, limits);
    } else if (const std::optional<Stretch> stretch = AnyStretch()) {
      const Others others = AnyOthers();
      if (Try({Stretched(*stretch, size, others)}, limits).empty() &&
          size > goal.size && !examiner_.was_too_costly())
        Try({Stretched(*stretch, goal.size, others)}, limits);
    }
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

// Inexact arithmetic fails on a small share of the widest operands. A list
// holds many operands, but an input of a few numbers takes many calls.
void Hunter::TryWideNumbers(std::uint64_t limit) {
  const auto is_number = [](const Shape& field) {
    return field.kind == Shape::kNumber;
  };
  if (quarry_.has_own_test() || shape().parts.size() < 3 ||
      !std::ranges::all_of(shape().parts, is_number))
    return;
  const auto largest = [](auto& recipe) -> auto& {
    return std::ranges::max_element(recipe.parts, {}, &Recipe::value)->value;
  };
  Recipe widest = Lift(corpus_.entries()[0].input, shape(), SIZE_MAX);
  for (const Entry& entry : corpus_.entries()) {
    Recipe recipe = Lift(entry.input, shape(), SIZE_MAX);
    if (largest(recipe) > largest(widest)) widest = std::move(recipe);
  }
  for (int spare_bits = 0; spare_bits < 4; ++spare_bits) {
    Recipe wider = widest;
    largest(wider) = UINT64_MAX >> spare_bits;
    for (const Observation& seen : Try({wider}, kSmall.limits)) {
      Recipe repaired = Lift(seen.input, shape(), SIZE_MAX);
      if (largest(repaired) > largest(widest)) widest = std::move(repaired);
    }
  }
  const std::uint64_t bound = largest(widest);
  while (bound >> 32 != 0 && Before(limit)) {
    std::vector<Recipe> batch(kTiny.batch, widest);
    for (Recipe& recipe : batch) {
      for (Recipe& number : recipe.parts) {
        if (number.value != bound) number.value = rng_.Below(bound);
      }
    }
    if (Try(std::move(batch), kTiny.limits).empty()) return;
  }
}

// No list can be as long as these, but a number can be as large. Just below
// one, a method for small values is at its costliest.
void Hunter::TryLargeConstants(std::uint64_t limit) {
  for (const std::uint64_t constant : clues_.constants) {
    if (constant <= kLargestSize || constant >> 32 != 0 ||
        quarry_.has_own_test())
      continue;
    Recipe recipe = corpus_.Choose(rng_, kTiny.limits.steps).recipe;
    for (const Place& place : mutator_.Dimensions(recipe)) {
      if (place.node->kind != Recipe::kNumber || !Before(limit)) continue;
      const Recipe before = std::exchange(*place.node, Number(constant - 1));
      Try({recipe}, {kMedium.limits.numbers, kLarge.steps / 4});
      *place.node = before;
    }
  }
}

}  // namespace lemma::search
