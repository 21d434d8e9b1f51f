#include "grader/engine/search/mutator.h"

#include <algorithm>

namespace lemma::search {
namespace {

constexpr std::size_t kKnownOfEachKind = 48;

bool IsNumber(const Place& place) {
  return place.node->kind == Recipe::kNumber;
}
bool IsList(const Place& place) { return place.node->kind == Recipe::kList; }
bool IsRun(const Place& place) { return place.node->kind == Recipe::kRun; }

}  // namespace

bool Alike(const Shape& a, const Shape& b) {
  return a.kind == b.kind && a.is_letter == b.is_letter &&
         a.is_optional == b.is_optional &&
         std::ranges::equal(a.parts, b.parts, Alike);
}

std::uint64_t SizeAt(const Place& place) {
  return IsList(place) ? Length(*place.node) : place.node->value;
}

void Mutator::Learn(Recipe recipe) {
  for (const Place& place : PlacesIn(recipe, shape_)) {
    if (IsRun(place) || !(place.in_list || IsNumber(place)) ||
        NodeCount(*place.node) > 16)
      continue;
    std::vector<Recipe>& known = known_[place.shape];
    if (known.size() < kKnownOfEachKind) {
      known.push_back(*place.node);
    } else if (OneIn(8)) {
      known[rng_.Below(known.size())] = *place.node;
    }
  }
}

void Mutator::AddConstant(std::uint64_t constant) {
  if (constants_.size() < 200 && std::ranges::count(constants_, constant) == 0)
    constants_.push_back(constant);
}

void Mutator::AddValue(const Shape* number, std::uint64_t value) {
  std::vector<Recipe>& known = known_[number];
  known.insert(known.end(), 1 + known.size() / 4, Number(value));
}

std::vector<Place> Mutator::Dimensions(Recipe& recipe) const {
  std::vector<Place> places = PlacesIn(recipe, shape_);
  std::erase_if(places, [](const Place& place) {
    if (IsList(place)) return place.shape->is_optional;
    return place.in_list || place.shape->kind != Shape::kNumber ||
           place.shape->bits < 16;
  });
  return places;
}

std::vector<Place> Mutator::OuterLists(Recipe& recipe) const {
  std::vector<Place> lists = Dimensions(recipe);
  std::erase_if(lists, [](const Place& place) {
    return place.in_list || !IsList(place);
  });
  return lists;
}

void Mutator::Mutate(Recipe& recipe, std::uint64_t size) {
  do {
    MutateOnce(recipe, size);
  } while (OneIn(2));
}

void Mutator::MutateOnce(Recipe& recipe, std::uint64_t size) {
  const std::vector<Place> places = PlacesIn(recipe, shape_);
  // Kinds of places take turns, or the many items of a list would take all.
  for (int attempt = 0; attempt < 8; ++attempt) {
    const std::uint64_t choice = rng_.Below(20);
    if (choice == 0)
      return OneIn(2) ? RedrawNumbers(places) : MoveTogether(places);
    const std::optional<Place> place =
        AnyPlace(places, [choice](const Place& other) {
          return choice < 5    ? IsNumber(other) && !other.in_list
                 : choice < 10 ? IsNumber(other) && other.in_list
                 : choice < 13
                     ? IsRun(other)
                     : IsList(other) || (IsRun(other) && choice >= 18);
        });
    if (!place) continue;
    if (choice < 10) return MutateNumber(*place, places, size);
    if (choice < 13) return MutateRun(*place->node, size);
    if (!OneIn(5)) return MutateList(*place, size);
    const std::optional<Place> from = AnyPlace(places, [&](const Place& other) {
      return IsList(other) && Alike(*other.shape, *place->shape);
    });
    return CopyList(*place->node, Recipe(*from->node), size);
  }
}

void Mutator::Inflate(Recipe& recipe, std::uint64_t size) {
  std::vector<Place> dimensions = Dimensions(recipe);
  if (dimensions.empty()) return;
  const bool has_lists = std::ranges::any_of(dimensions, IsList);
  const std::uint64_t common = size / 4 + rng_.Below(size / 2 + 1);
  const bool even = OneIn(3);
  const std::size_t surely = rng_.Below(dimensions.size());
  // From the last, so that no list is rebuilt before those inside it.
  for (std::size_t i = dimensions.size(); i-- > 0;) {
    const Place& place = dimensions[i];
    const bool likely = IsList(place) ? !place.in_list : !has_lists;
    if (i != surely &&
        !(likely ? !OneIn(4)
                 : OneIn(place.in_list ? 4 * dimensions.size() : 4)))
      continue;
    const std::uint64_t length =
        even || i == surely ? common : 1 + common / (1 + rng_.Below(8));
    if (IsList(place) && !OneIn(4)) Reshape(*place.node, *place.shape, length);
    Resize(place, length);
  }
  // Lists that are alike are hard for most algorithms: a pattern in its text.
  const std::vector<Place> places = PlacesIn(recipe, shape_);
  const std::optional<Place> from =
      AnyPlace(places, [size](const Place& place) {
        return IsList(place) && !place.in_list && SizeAt(place) >= size / 8;
      });
  if (!from || OneIn(2)) return;
  const std::optional<Place> to = AnyPlace(places, [&from](const Place& place) {
    return IsList(place) && place.node != from->node && !place.in_list &&
           Alike(*place.shape, *from->shape);
  });
  if (to) CopyList(*to->node, *from->node, size);
}

void Mutator::Splice(Recipe& recipe, Recipe other) {
  const std::optional<Place> place =
      AnyPlace(PlacesIn(recipe, shape_), [](const Place& field) {
        return !field.in_list && field.node->kind != Recipe::kRecord;
      });
  if (!place) return;
  for (const Place& from : PlacesIn(other, shape_)) {
    if (from.shape != place->shape || from.in_list) continue;
    std::vector<Recipe>& parts = place->node->parts;
    if (IsList(from) && OneIn(2)) {
      parts.insert(OneIn(2) ? parts.begin() : parts.end(),
                   from.node->parts.begin(), from.node->parts.end());
    } else {
      *place->node = *from.node;
    }
    return;
  }
}

void Mutator::Steer(Recipe& recipe, const wire::Comparison& comparison) {
  const auto [site, sides, constant, operand] = comparison;
  const std::vector<Place> places = PlacesIn(recipe, shape_);
  // The operand may be a number of the input, or a sum or a product with it.
  std::optional<Place> place =
      AnyPlace(places, [operand = operand](const Place& other) {
        return other.node->kind != Recipe::kRecord && SizeAt(other) == operand;
      });
  if (!place || OneIn(3)) {
    place = OneIn(2) ? AnyPlace(places,
                                [](const Place& other) {
                                  return other.shape->kind == Shape::kNumber;
                                })
                     : AnyPlace(Dimensions(recipe),
                                [](const Place&) { return true; });
  }
  if (!place || place->shape->kind == Shape::kReal) return;
  const std::uint64_t present = SizeAt(*place);
  const auto product = static_cast<unsigned __int128>(present) * constant /
                       std::max<std::uint64_t>(operand, 1);
  const std::uint64_t wanted =
      Nudged(OneIn(3) ? static_cast<std::uint64_t>(product) + 1
                      : present + constant - operand);
  if (!IsList(*place)) {
    place->node->value = wanted;
  } else if (wanted < 1 << 22) {
    Resize(*place, wanted);
  }
}

bool Mutator::PlantTwins(Recipe& recipe, const std::string& first,
                         const std::string& second) {
  const bool reversed = OneIn(2);  // for a hash whose powers rise
  const bool alone = !OneIn(4);
  const Recipe* planted = nullptr;
  for (const std::string* twin : {&first, &second}) {
    const std::optional<Place> text =
        AnyPlace(PlacesIn(recipe, shape_), [](const Place& place) {
          return IsList(place) && place.shape->is_text;
        });
    if (!text) return false;
    std::vector<Recipe>& letters = text->node->parts;
    if (std::exchange(planted, text->node) != text->node && alone)
      letters.clear();
    for (std::size_t i = 0; i < twin->size(); ++i)
      letters.push_back(Number((*twin)[reversed ? twin->size() - 1 - i : i]));
  }
  // A window of the twins' length compares them.
  const std::optional<Place> window = AnyPlace(Dimensions(recipe), IsNumber);
  if (window && !OneIn(4)) window->node->value = first.size();
  return true;
}

}  // namespace lemma::search
