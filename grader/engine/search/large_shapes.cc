// The Mutator's large inputs: small ones enlarged, and the classic hard shapes.

#include <algorithm>
#include <array>

#include "grader/engine/search/mutator.h"

namespace lemma::search {

void Mutator::Magnify(Recipe& recipe, std::uint64_t size) {
  const std::vector<Place> lists = OuterLists(recipe);
  std::uint64_t longest = 0;
  for (const Place& list : lists) longest = std::max(longest, SizeAt(list));
  if (longest == 0 || longest >= size) return;
  const std::uint64_t block = size / longest;
  // Rising or falling blocks keep the order of numbers, and keep them apart.
  const std::uint64_t step = rng_.Below(3) - 1;
  for (const Place& list : lists) {
    const bool is_longest = SizeAt(list) == longest;
    if (!is_longest && OneIn(3)) continue;
    for (Recipe& item : list.node->parts) {
      if (list.shape->item().kind == Shape::kNumber && !list.shape->is_text &&
          step != 0)
        item = {.value = 2 * block * (item.value + 1), .step = step};
      item = Run(block, {std::move(item)});
      item.step = 1;
    }
    if (is_longest) list.node->parts.back().value += size % longest;
  }
}

void Mutator::Pad(Recipe& recipe, std::uint64_t count) {
  const std::vector<Place> lists = OuterLists(recipe);
  if (lists.empty()) return;
  const Place& list = rng_.Pick(lists);
  std::vector<Recipe>& parts = list.node->parts;
  Recipe padding = Run(
      count, {!parts.empty() && !OneIn(3) ? parts[0]
                                          : AnyItem(*list.node, *list.shape)});
  parts.insert(OneIn(4) ? parts.end() : parts.begin(), std::move(padding));
}

void Mutator::Rotate(Recipe& recipe, std::uint64_t size) {
  const std::vector<Place> lists = OuterLists(recipe);
  if (lists.empty() || lists[0].shape->item().kind != Shape::kNumber) return;
  Recipe noise = Run(
      size, {{.value = 'a', .spread = rng_.Pick(std::array{2U, 26U, 256U})}});
  noise.seed = 1 + rng_.Below(200);
  for (const Place& list : lists) {
    if (!Alike(*list.shape, *lists[0].shape)) continue;
    list.node->parts = {Run(size, {noise})};
    if (&list != lists.data())
      list.node->parts[0].spread = size / 4 + rng_.Below(size / 2 + 1);
  }
}

bool Mutator::MakePeriodic(Recipe& recipe, std::uint64_t period,
                           std::uint64_t size) {
  std::vector<Recipe> unit(period, Number('a'));
  unit.back() = Number('b');
  bool has_text = false;
  for (const Place& list : OuterLists(recipe)) {
    if (!list.shape->is_text) continue;
    list.node->parts = {Run(has_text ? size / 2 : size, unit)};
    has_text = true;
  }
  return has_text;
}

void Mutator::MakeClassic(const Place& list, std::size_t shape,
                          std::uint64_t size) {
  Recipe item = AnyItem(*list.node, *list.shape);
  Recipe run = Run(size, {});
  run.step = 1;
  run.seed = 1 + rng_.Below(200);
  const auto is_number = [](const Recipe& part) {
    return part.kind == Recipe::kNumber;
  };
  if (list.shape->is_text) {
    // Pieces that are all different, and yet agree nearly everywhere.
    Recipe stretch = Run(4 + 4 * shape, {Number('a')});
    stretch.scales = false;
    run.parts = {stretch};
    for (std::uint64_t seed = 1; seed <= 3; ++seed)
      run.parts.push_back({.value = 'b', .spread = 25, .seed = seed});
  } else if (list.shape->item().kind == Shape::kNumber) {
    // Numbers that differ only in some of their bits.
    const int room = std::max(list.shape->item().bits - 14, 0);
    run.parts = {
        {.step = std::uint64_t{1} << room * shape / (kClassicShapes - 1)}};
  } else if (item.kind == Recipe::kRecord && item.parts.size() >= 2 &&
             is_number(item.parts[0]) && is_number(item.parts[1])) {
    // As edges: paths whose numbers or order do not help, stars, and both at
    // once.
    constexpr std::array kOrders = {Recipe::kRenumbered, Recipe::kReversed,
                                    Recipe::kShuffled};
    constexpr std::size_t kPaths = 2 * kOrders.size();
    // The richest item of the list has whatever is optional.
    Recipe spoke = list.node->parts.empty()
                       ? item
                       : std::ranges::max(list.node->parts, {}, NodeCount);
    spoke.parts[0] = Number(0);
    spoke.parts[1] = item.parts[1] = {.value = 1, .step = 1};
    item.parts[0] = {.step = 1};
    // Without what is optional, such as a label.
    for (Recipe& field : item.parts) {
      if (field.kind == Recipe::kList && (shape % 2 == 0 || shape >= kPaths))
        field.parts.clear();
    }
    if (shape == kPaths + 1) std::swap(spoke.parts[0], spoke.parts[1]);
    if (shape < kPaths) run.order = kOrders[shape / 2];
    if (shape == kPaths + 3) run.order = Recipe::kReversed;
    if (shape >= kPaths) run.parts.push_back(std::move(spoke));
    if (shape < kPaths || shape >= kPaths + 2)
      run.parts.push_back(std::move(item));
  } else {
    return;
  }
  list.node->parts = {std::move(run)};
}

}  // namespace lemma::search
