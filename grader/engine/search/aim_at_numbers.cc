// The hunter's inputs with large numbers in them.

#include <algorithm>
#include <utility>

#include "grader/engine/search/hunter.h"

namespace lemma::search {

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
  if (quarry_.has_own_test()) return;
  for (const std::uint64_t constant : clues_.constants) {
    if (constant <= kLargestSize || constant >> 32 != 0) continue;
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
