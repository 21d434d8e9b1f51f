// The Mutator's changes to lists.

#include <algorithm>
#include <array>
#include <bit>
#include <span>

#include "grader/engine/search/mutator.h"

namespace lemma::search {
namespace {

// The plainest value of a shape.
Recipe Blank(const Shape& shape) {
  if (shape.kind == Shape::kList) return {Recipe::kList};
  if (shape.kind != Shape::kRecord) return Number(shape.is_letter ? 'a' : 0);
  Recipe record = {Recipe::kRecord};
  for (const Shape& field : shape.parts) record.parts.push_back(Blank(field));
  return record;
}

Recipe* LongestRun(Recipe& list) {
  Recipe* longest = nullptr;
  for (Recipe& part : list.parts) {
    if (part.kind == Recipe::kRun &&
        (longest == nullptr || part.value > longest->value))
      longest = &part;
  }
  return longest;
}

}  // namespace

Recipe Mutator::AnyItem(const Recipe& list, const Shape& shape) {
  const Recipe* item = &list;
  while (!item->parts.empty() && (item == &list || item->kind == Recipe::kRun))
    item = &item->parts[rng_.Below(item->parts.size())];
  const std::vector<Recipe>& known = known_[&shape.item()];
  const bool has_own = item != &list && item->kind != Recipe::kRun;
  Recipe made = has_own && !OneIn(3) ? *item
                : known.empty()      ? Blank(shape.item())
                                     : rng_.Pick(known);
  const bool near_copy = OneIn(4);
  const std::vector<Place> places = PlacesIn(made, shape.item());
  for (const Place& place : places) {
    if (place.node->kind == Recipe::kNumber &&
        OneIn(places.size() + !near_copy))
      place.node->value = near_copy && place.shape->kind == Shape::kNumber
                              ? place.node->value ^ AnyBit(*place.shape)
                              : AnyValue(*place.shape, place.node->value);
  }
  return made;
}

Recipe Mutator::AnyRun(const Recipe& list, const Shape& shape,
                       std::uint64_t count) {
  Recipe run = Run(count, {AnyItem(list, shape)});
  run.step = 1;
  run.seed = 1 + rng_.Below(200);
  const std::uint64_t choice = rng_.Below(10);
  // Two sequences in turn, such as one that rises and one that falls.
  if (choice >= 4 && !shape.is_text && OneIn(4))
    run.parts.push_back(AnyItem(list, shape));
  if (choice >= 4) {
    // Items that rise, or are random.
    const std::vector<Place> places = PlacesIn(run, shape);
    for (const Place& place : places) {
      if (place.node->kind == Recipe::kNumber &&
          (shape.item().kind == Shape::kNumber || !OneIn(3)))
        Vary(*place.node, *place.shape, count);
    }
    if (run.parts.size() == 2 && shape.item().kind == Shape::kNumber &&
        OneIn(2)) {
      const std::uint64_t step = OneIn(2) ? 1 : -1;
      run.parts = {{.value = 1 << 24, .step = step},
                   {.value = 1 << 26, .step = -step}};
    }
  }
  if (choice == 2 || choice == 3) {
    do {
      run.parts.push_back(AnyItem(list, shape));
    } while (OneIn(2));
    if (choice == 3) run.order = static_cast<Recipe::Order>(1 + rng_.Below(3));
  } else if (choice == 7 && !shape.is_text) {
    run.order = rng_.Pick(
        std::array{Recipe::kShuffled, Recipe::kReversed, Recipe::kRenumbered});
  } else if (choice == 8) {
    // A long period.
    run.value = 2 + AnySize(count) / 2;
    run.scales = OneIn(2);
    run = Run(count, {run});
  } else if (choice == 9) {
    // Stretches of one item, between others.
    Recipe stretch =
        Run(2 + rng_.Below(std::min<std::uint64_t>(count / 4 + 1, 40)),
            {AnyItem(list, shape)});
    run.value = 1 + rng_.Below(4);
    stretch.scales = run.scales = false;
    run = Run(count, {stretch, run});
    run.seed = 1 + rng_.Below(200);
    run.step = 1;
  }
  return run;
}

void Mutator::Reshape(Recipe& list, const Shape& shape, std::uint64_t length) {
  std::vector<Recipe>& parts = list.parts;
  const std::uint64_t choice = parts.empty() ? 0 : rng_.Below(8);
  if (choice < 3) {
    std::vector<Recipe> runs(1 + rng_.Below(1 + choice));
    for (Recipe& run : runs)
      run = AnyRun(list, shape, length / runs.size() + 1);
    parts = std::move(runs);
  } else if (choice < 6) {
    // Some of the parts are repeated where they stand.
    std::vector<std::size_t> chosen = {rng_.Below(parts.size())};
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (i != chosen[0] && rng_.Below(parts.size()) < 2 * (choice - 3))
        chosen.push_back(i);
    }
    for (const std::size_t i : chosen) {
      const std::uint64_t count = length / chosen.size() + 1;
      if (parts[i].kind == Recipe::kRun) {
        parts[i].value = count;
      } else {
        parts[i] = OneIn(3) ? AnyRun({.parts = {parts[i]}}, shape, count)
                            : Run(count, {parts[i]});
      }
    }
  } else {
    parts = {Slice(list, 0, length)};
    if (choice == 7) parts[0].order = Recipe::kAtRandom;
  }
}

void Mutator::Resize(const Place& place, std::uint64_t size) {
  Recipe& list = *place.node;
  if (list.kind == Recipe::kNumber) {
    list = {.value = size, .scales = true};
    return;
  }
  if (size == 0) return list.parts.clear();
  if (Length(list) == 0 || (LongestRun(list) == nullptr && size > Length(list)))
    Reshape(list, *place.shape, size);
  if (Length(list) == 0) return;
  if (LongestRun(list) != nullptr)
    list = Scaled(
        list, static_cast<double>(size) / static_cast<double>(Length(list)));
  const std::uint64_t length = Length(list);
  Recipe* const longest = LongestRun(list);
  if (longest != nullptr && longest->value + size > length) {
    longest->value += size - length;
  } else if (length != size) {
    list.parts = {Slice(list, 0, size)};
  }
}

// Code treats the middle, the ends and the edges of its blocks in special ways.
std::uint64_t Mutator::AnyCut(std::uint64_t length) {
  const std::uint64_t block = constants_.empty() || OneIn(2)
                                  ? std::uint64_t{1}
                                        << rng_.Below(std::bit_width(length))
                                  : rng_.Pick(constants_) + rng_.Below(2);
  const std::uint64_t blocks = length / std::max<std::uint64_t>(block, 1);
  const std::array choices = {length / 2, rng_.Below(length),
                              length - 1 - rng_.Below(3),
                              block * (1 + rng_.Below(blocks + 1)), block};
  return std::min(rng_.Pick(choices), length - 1);
}

bool Mutator::MoveSeam(Recipe& recipe, std::uint64_t index) const {
  const std::vector<Place> lists = OuterLists(recipe);
  if (lists.empty()) return false;
  Recipe& list = *std::ranges::max(lists, {}, SizeAt).node;
  const std::uint64_t length = Length(list);
  if (index >= length) return false;
  list.parts = {Slice(list, length - index, length)};
  return true;
}

void Mutator::CopyList(Recipe& list, const Recipe& from, std::uint64_t size) {
  const std::uint64_t length = Length(from);
  if (length == 0 || OneIn(4)) {
    list.parts = from.parts;
    return;
  }
  const std::uint64_t piece = 1 + length / (2 + rng_.Below(4));
  const std::array<Recipe, 6> choices = {
      Slice(from, AnyCut(length), length),
      Slice(from, 0, piece),
      Slice(from, (length - piece) / 2, piece),
      Slice(from, length - piece, piece),
      Slice(from, AnyCut(length), 1 + rng_.Below(length)),
      Slice(from, 0, OneIn(2) ? 2 * length : AnySize(size))};
  if (!OneIn(3)) list.parts.clear();
  list.parts.insert(OneIn(2) ? list.parts.begin() : list.parts.end(),
                    rng_.Pick(choices));
}

// In the copy, the first two fields pass all their values in the original. A
// list of edges so gets a second graph beside the first.
void Mutator::AddShiftedCopy(Recipe& list, const Shape& shape) {
  Recipe copy = list;
  std::vector<Place> ends = PlacesIn(copy, shape);
  const auto fields =
      std::span(shape.item().parts)
          .first(std::min<std::size_t>(shape.item().parts.size(), 2));
  std::erase_if(ends, [fields](const Place& place) {
    return place.shape->kind != Shape::kNumber ||
           std::ranges::none_of(fields, [&](const Shape& field) {
             return place.shape == &field;
           });
  });
  std::uint64_t shift = 0;
  for (const Place& end : ends) shift = std::max(shift, end.node->value + 1);
  for (const Place& end : ends) end.node->value += shift;
  list.parts.insert(list.parts.end(), copy.parts.begin(), copy.parts.end());
}

void Mutator::MutateRun(Recipe& run, std::uint64_t size) {
  switch (rng_.Below(10)) {
    case 0:
      run.order = static_cast<Recipe::Order>(rng_.Below(Recipe::kOrders));
      break;
    case 1:
      run.seed = OneIn(3) ? 0 : rng_.Below(200);
      break;
    case 2:
      run.step = rng_.Pick(
          std::array<std::uint64_t, 4>{0, 1, Length(run), -Length(run)});
      break;
    case 3:
      run.scales = !run.scales;
      break;
    case 4:
    case 5:
      run.value = Nudged(run.value);
      break;
    case 6:
      run.value = OneIn(2) ? run.value / 2 : 2 * run.value;
      break;
    default:
      run.value = AnySize(size);
  }
}

void Mutator::MutateList(const Place& place, std::uint64_t size) {
  Recipe& list = *place.node;
  const Shape& shape = *place.shape;
  std::vector<Recipe>& parts = list.parts;
  if (shape.is_optional) {
    parts = parts.empty() ? std::vector{AnyItem(list, shape)}
                          : std::vector<Recipe>();
    return;
  }
  const std::uint64_t length = Length(list);
  const auto gap = [&] {
    return parts.begin() +
           static_cast<std::ptrdiff_t>(rng_.Below(parts.size() + 1));
  };
  const std::uint64_t choice = rng_.Below(length == 0 ? 5 : 16);
  if (choice < 3) {
    Recipe item = AnyItem(list, shape);
    parts.insert(gap(), std::move(item));
  } else if (choice == 3) {
    Recipe run = AnyRun(list, shape, AnySize(size));
    parts.insert(gap(), std::move(run));
  } else if (choice == 4) {
    Reshape(list, shape, AnySize(size));
  } else if (choice < 8) {
    parts.erase(parts.begin() +
                static_cast<std::ptrdiff_t>(rng_.Below(parts.size())));
  } else if (choice < 10) {
    Recipe& one = parts[rng_.Below(parts.size())];
    std::swap(one, parts[rng_.Below(parts.size())]);
  } else if (choice == 10) {
    if (shape.item().kind == Shape::kRecord && OneIn(2))
      return AddShiftedCopy(list, shape);
    Recipe copy = rng_.Pick(parts);
    parts.insert(gap(), std::move(copy));
  } else if (choice == 11) {
    if (list.kind == Recipe::kList) Resize(place, AnySize(size));
  } else if (choice < 14) {
    parts = {Slice(list, AnyCut(length), length)};
    if (OneIn(4)) parts[0].order = Recipe::kReversed;
  } else if (LongestRun(list) == nullptr) {
    Recipe item = AnyItem(list, shape);
    parts[rng_.Below(parts.size())] = std::move(item);
  } else {
    // One flaw in a long list.
    const std::uint64_t cut = AnyCut(length);
    parts = {Slice(list, 0, cut), AnyItem(list, shape),
             Slice(list, cut + 1, length - cut - 1)};
  }
}

}  // namespace lemma::search
