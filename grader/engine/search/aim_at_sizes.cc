// The hunter's large inputs, up to the header's maxima.

#include <algorithm>
#include <cmath>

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

}  // namespace lemma::search
