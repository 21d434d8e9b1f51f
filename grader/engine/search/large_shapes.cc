// The Mutator's large inputs: small ones enlarged, rotations and periods.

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
  const Recipe whole = {.kind = Recipe::kList, .parts = {noise}};
  for (const Place& list : lists) {
    if (!Alike(*list.shape, *lists[0].shape)) continue;
    const std::uint64_t shift =
        &list == lists.data() ? 0 : size / 4 + rng_.Below(size / 2 + 1);
    list.node->parts = {Slice(whole, shift, size)};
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

}  // namespace lemma::search
