// The Mutator's changes to numbers.

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "grader/engine/search/mutator.h"

namespace lemma::search {

std::uint64_t Mutator::AnySize(std::uint64_t size) {
  if (size == 0) return 1;
  const std::uint64_t power = std::uint64_t{1}
                              << rng_.Below(std::bit_width(size));
  switch (rng_.Below(6)) {
    case 0:
      return Nudged(power);
    case 1:
      // Code that works in words or blocks treats their multiples apart.
      return OneIn(2) ? power + rng_.Below(power) : power * (1 + rng_.Below(7));
    case 2:
      if (!constants_.empty()) {
        const std::uint64_t constant = rng_.Pick(constants_);
        if (constant < size) return Nudged(constant);
      }
      [[fallthrough]];
    default:
      return 1 + size / 8 + rng_.Below(size / 2 + 1);
  }
}

std::uint64_t Mutator::AnyReal(std::uint64_t present) {
  const double power =
      std::ldexp(1.0, -static_cast<int>(rng_.Below(OneIn(2) ? 8 : 64)));
  const double share = std::ldexp(static_cast<double>(rng_.Next()), -64);
  const auto whole =
      static_cast<double>(1 + rng_.Below(std::uint64_t{2} << rng_.Below(20)));
  const std::array choices = {
      power,
      power * share,
      1 / whole,
      2 / whole,
      1 - power,
      share,
      std::pow(10.0, -static_cast<double>(rng_.Below(19))),
      std::bit_cast<double>(present) * (1 + (share - 0.5) * power)};
  // The neighbours of a positive double are those of its bits.
  const auto bits = std::bit_cast<std::uint64_t>(rng_.Pick(choices));
  return OneIn(3) ? Nudged(bits) : bits;
}

std::uint64_t Mutator::AnyValue(const Shape& number, std::uint64_t present) {
  const std::vector<Recipe>& known = known_[&number];
  if (!known.empty() && OneIn(4)) return known[rng_.Below(known.size())].value;
  if (number.kind == Shape::kReal) return AnyReal(present);
  if (!constants_.empty() && OneIn(6)) return Nudged(rng_.Pick(constants_));
  if (number.is_letter) {
    if (!letters_.empty() && OneIn(4))
      return static_cast<unsigned char>(rng_.Pick(letters_));
    const std::array<std::uint64_t, 4> rare = {0, 255, present ^ 128,
                                               rng_.Next()};
    return OneIn(4) ? rng_.Pick(rare) : 'a' + rng_.Below(OneIn(2) ? 2 : 4);
  }
  const int width =
      OneIn(3)
          ? rng_.Pick(std::array{8, 16, 31, 32, 32, 53, 61, 62, 63, 64, 64})
          : 1 + static_cast<int>(rng_.Below(number.bits));
  const std::uint64_t ones =
      UINT64_MAX >> (64 - std::min(width, number.bits - number.is_signed));
  const std::array<std::uint64_t, 14> choices = {
      present + 1,
      present - 1,
      present + rng_.Below(9) - 4,
      rng_.Below(3),
      rng_.Below(10),
      Nudged(ones + 1),
      ones + rng_.Below(200),
      (1 + rng_.Below(7)) << (3 + rng_.Below(4)),
      ones,
      rng_.Next() & ones,
      rng_.Next() & ones,
      OneIn(2) ? present / 2 : 2 * present,
      present + ones + 1,  // equal to the present value in a narrower type
      rng_.Below(std::max<std::uint64_t>(present, 1))};
  return number.is_signed && OneIn(8) ? -rng_.Pick(choices) - rng_.Below(2)
                                      : rng_.Pick(choices);
}

// Numbers that differ in one bit are equal to code that drops it. Shifts in the
// code tell which that may be.
std::uint64_t Mutator::AnyBit(const Shape& number) {
  std::uint64_t index = rng_.Below(number.bits);
  if (const std::uint64_t shift =
          constants_.empty() || OneIn(2) ? 64 : rng_.Pick(constants_);
      shift < 64)
    index = Nudged(OneIn(2) ? shift : 64 - shift);
  return std::uint64_t{1} << index % number.bits;
}

// Never a random number: multiples of a prime could all fall into one bucket of
// a standard hash table, which students are promised not to meet.
std::uint64_t Mutator::AnyStep() {
  if (!constants_.empty() && OneIn(3)) return rng_.Pick(constants_);
  if (OneIn(3)) return std::uint64_t{1} << 8 * (1 + rng_.Below(6));
  return (1 + rng_.Below(6)) << (OneIn(2) ? rng_.Below(4) : rng_.Below(52));
}

void Mutator::Vary(Recipe& number, const Shape& shape, std::uint64_t count) {
  if (shape.kind == Shape::kReal) return;
  number.seed = rng_.Below(1 << 14);
  number.step = number.spread = 0;
  const std::uint64_t choice = rng_.Below(10);
  if (shape.is_letter) {
    if (choice >= 2) number.value = 'a';
    number.spread = rng_.Pick(std::array{2, 2, 3, 4, 26, 256});
    number.step = choice % 4 == 0;
  } else if (choice < 4) {
    number.step = OneIn(3) ? AnyStep() : OneIn(3) ? -1 : 1;
    if (number.step == UINT64_MAX && (!shape.is_signed || OneIn(2)))
      number.value = 1 << 24;
  } else if (choice < 8) {
    number.step = choice == 7;
    number.spread =
        OneIn(2) ? 2 + rng_.Below(6) : 2 + count / (1 + rng_.Below(8));
    number.scales = number.spread >= 8;
    if (OneIn(2)) number.value = rng_.Below(2);
  } else {
    number.spread = AnyValue(shape, number.value);
  }
}

void Mutator::MutateNumber(const Place& place, const std::vector<Place>& places,
                           std::uint64_t size) {
  Recipe& number = *place.node;
  if (place.in_run && OneIn(3)) return Vary(number, *place.shape, size);
  const std::uint64_t choice =
      place.shape->kind == Shape::kReal ? 9 : rng_.Below(10);
  if (choice < 3) {
    // Inputs are special where two of their numbers or lengths meet.
    const std::optional<Place> other = AnyPlace(places, [&](const Place& from) {
      if (place.shape->is_letter != from.shape->is_letter) return false;
      return from.shape->kind == Shape::kNumber
                 ? choice > 0
                 : from.shape->kind == Shape::kList && choice < 2;
    });
    if (other) {
      const std::uint64_t value = SizeAt(*other);
      if (place.in_run && !place.shape->is_letter && OneIn(3)) {
        number = {.value = number.value, .step = 1, .spread = value};
        return;
      }
      number.value = OneIn(2) ? value : OneIn(3) ? value / 2 : Nudged(value);
      number.scales = other->node->scales || other->node->kind == Recipe::kList;
      return;
    }
  }
  number.scales = choice < 5 && !place.in_list && place.shape->bits >= 16;
  number.value =
      number.scales ? AnySize(size) : AnyValue(*place.shape, number.value);
  if (OneIn(4)) number.step = number.spread = 0;
}

// Faults of arithmetic strike a small share of the numbers of some width.
void Mutator::RedrawNumbers(const std::vector<Place>& places) {
  const std::uint64_t spared = 2 + rng_.Below(3);
  for (const Place& place : places) {
    if (place.shape->kind != Shape::kNumber || OneIn(spared)) continue;
    Recipe& number = *place.node;
    number.seed = rng_.Below(1 << 14);
    if (place.shape->is_letter || number.value < 4 ||
        (place.shape->is_signed && number.value >> 63 != 0))
      continue;
    const std::uint64_t top = std::bit_floor(number.value);
    number.value = top + rng_.Below(top);
  }
}

// Shifts, mirrors or magnifies all values of one field. That keeps their
// pattern, and takes them below 0 or past a narrow type.
void Mutator::MoveTogether(const std::vector<Place>& places) {
  const std::optional<Place> chosen = AnyPlace(places, [](const Place& place) {
    return place.in_list && place.shape->kind == Shape::kNumber;
  });
  if (!chosen) return;
  const Shape& field = *chosen->shape;
  const std::uint64_t choice = rng_.Below(3);
  const std::uint64_t factor = choice == 0   ? -1
                               : choice == 1 ? AnyBit(field)
                                             : 1;
  const std::uint64_t offset = choice == 0   ? -1
                               : choice == 1 ? 0
                                             : AnyValue(field, 0);
  for (const Place& place : places) {
    if (place.shape != &field) continue;
    place.node->value = factor * place.node->value + offset;
    place.node->step *= factor;
  }
}

}  // namespace lemma::search
