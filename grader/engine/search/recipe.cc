#include "grader/engine/search/recipe.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

#include "grader/wire/rng.h"

namespace lemma::search {
namespace {

struct DoesNotFit {};

constexpr std::uint64_t kWorkPerNumber = 6;

// Where in the runs around it a value stands.
struct Position {
  std::uint64_t round = 0;
  std::uint64_t noise = 0;
  // If set, counting numbers below `modulus` are multiplied by `factor`.
  std::uint64_t modulus = 0;
  std::uint64_t factor = 1;
};

constexpr double kGoldenShare = 0.3819660112501051;

// Multiplying by it permutes the remainders, and takes neighbours far apart.
std::uint64_t Scrambler(std::uint64_t modulus) {
  auto factor =
      static_cast<std::uint64_t>(static_cast<double>(modulus) * kGoldenShare);
  while (std::gcd(factor, modulus) != 1) ++factor;
  return factor;
}

// Encoded items, one after the other.
struct Items {
  std::string bytes;
  std::vector<std::uint32_t> ends;

  void Append(const Items& from, std::size_t index) {
    const std::uint32_t begin = index == 0 ? 0 : from.ends[index - 1];
    bytes.append(from.bytes, begin, from.ends[index] - begin);
    ends.push_back(bytes.size());
  }
};

std::size_t PartOfRound(const Recipe& run, std::uint64_t round,
                        std::uint64_t noise) {
  const auto whole = [](std::uint64_t i) {
    return static_cast<std::uint64_t>(static_cast<double>(i) * kGoldenShare);
  };
  const std::uint64_t choice =
      run.order == Recipe::kAtRandom    ? Rng(noise + round).Next()
      : run.order == Recipe::kThueMorse ? std::popcount(round)
                                        : whole(round + 2) - whole(round + 1);
  return choice % run.parts.size();
}

class Expander {
 public:
  explicit Expander(std::uint64_t most) : most_(most) {}

  std::uint64_t numbers() const { return numbers_; }
  std::uint64_t work() const { return work_; }

  void PutValue(const Recipe& recipe, const Shape& shape, Position at,
                std::string& out) {
    if (shape.kind == Shape::kRecord) {
      if (recipe.kind != Recipe::kRecord ||
          recipe.parts.size() != shape.parts.size())
        throw DoesNotFit();
      out += static_cast<char>(wire::kRecord);
      for (std::size_t i = 0; i < shape.parts.size(); ++i)
        PutValue(recipe.parts[i], shape.parts[i], at, out);
      out += static_cast<char>(wire::kEnd);
    } else if (shape.kind == Shape::kList) {
      PutList(recipe, shape, at, out);
    } else if (shape.kind == Shape::kReal) {
      wire::PutDouble(std::bit_cast<double>(recipe.value), out);
    } else {
      const int unused = 64 - shape.bits;
      const std::uint64_t top = Value(recipe, at) << unused;
      if (shape.is_signed) {
        wire::PutSigned(static_cast<std::int64_t>(top) >> unused, out);
      } else {
        wire::PutNatural(top >> unused, out);
      }
    }
  }

 private:
  // Runs inside runs can make far more than they keep.
  void Spend(std::uint64_t work = 1) {
    work_ += work;
    if (work_ > 4 * most_) throw DoesNotFit();
  }

  void Count() {
    if (++numbers_ > most_) throw DoesNotFit();
    Spend();
  }

  std::uint64_t Value(const Recipe& number, Position at) {
    if (number.kind != Recipe::kNumber) throw DoesNotFit();
    Count();
    const std::uint64_t gain = number.step != 0 || number.spread == 0
                                   ? number.step * at.round
                                   : Rng(number.seed + at.noise).Next();
    const std::uint64_t value =
        number.value + (number.spread == 0 ? gain : gain % number.spread);
    return number.step != 0 && value < at.modulus
               ? value * at.factor % at.modulus
               : value;
  }

  void PutList(const Recipe& list, const Shape& shape, Position at,
               std::string& out) {
    if (list.kind != Recipe::kList) throw DoesNotFit();
    Items items;
    for (const Recipe& part : list.parts) PutPart(part, shape, at, items);
    if (shape.is_optional && items.ends.size() > 1) throw DoesNotFit();
    if (items.ends.empty()) Count();
    if (shape.is_text) return wire::PutString(items.bytes, out);
    out += static_cast<char>(wire::kList);
    out += items.bytes;
    out += static_cast<char>(wire::kEnd);
  }

  void PutPart(const Recipe& part, const Shape& list, Position at,
               Items& items) {
    if (part.kind == Recipe::kRun) return PutRun(part, list, at, items);
    if (list.is_text) {
      items.bytes += static_cast<char>(Value(part, at));
    } else {
      PutValue(part, list.item(), at, items.bytes);
    }
    items.ends.push_back(items.bytes.size());
  }

  void PutRun(const Recipe& run, const Shape& list, Position at, Items& items) {
    if (run.value > most_ || run.spread > most_) throw DoesNotFit();
    Spend(4 + run.value / 2);
    if (run.value == 0) return;
    if (Length(run) == 0) throw DoesNotFit();
    const bool picks =
        run.order >= Recipe::kAtRandom && run.order <= Recipe::kFibonacci;
    const std::uint64_t stride = run.seed == 0 ? 0 : Rng(run.seed).Next() | 1;
    const std::uint64_t before = numbers_;
    if (run.order == Recipe::kRenumbered) {
      at.modulus = run.value / Length(run) + 1;
      at.factor = Scrambler(at.modulus);
    }
    Items made;

    for (std::uint64_t round = 0; made.ends.size() < run.spread + run.value;
         ++round) {
      if (round > most_) throw DoesNotFit();
      const Position inner = {at.round + round * run.step,
                              at.noise + round * stride, at.modulus, at.factor};
      if (picks) {
        PutPart(run.parts[PartOfRound(run, round, stride + at.noise)], list,
                inner, made);
      } else {
        for (const Recipe& part : run.parts) PutPart(part, list, inner, made);
      }
    }
    // What is dropped does not count towards the size.
    numbers_ = before + (numbers_ - before) * run.value / made.ends.size();
    std::vector<std::uint32_t> order(run.value);
    std::iota(order.begin(), order.end(), run.spread);
    if (run.order == Recipe::kShuffled) Rng(stride + at.noise).Shuffle(order);
    if (run.order == Recipe::kReversed) std::ranges::reverse(order);
    for (const std::uint32_t index : order) items.Append(made, index);
  }

  std::uint64_t most_;
  std::uint64_t numbers_ = 0;
  std::uint64_t work_ = 0;
};

Recipe Read(wire::Reader& in, const Shape& shape, std::size_t longest) {
  if (shape.kind == Shape::kReal)
    return Number(std::bit_cast<std::uint64_t>(in.Double()));
  if (shape.kind == Shape::kNumber)
    return Number(shape.is_signed ? in.Signed() : in.Natural());
  Recipe recipe = {shape.kind == Shape::kList ? Recipe::kList
                                              : Recipe::kRecord};
  if (shape.is_text) {
    for (const unsigned char letter : in.String().substr(0, longest))
      recipe.parts.push_back(Number(letter));
  } else if (shape.kind == Shape::kList) {
    for (in.Require(wire::kList); !in.Accept(wire::kEnd);) {
      if (recipe.parts.size() < longest) {
        recipe.parts.push_back(Read(in, shape.item(), longest));
      } else {
        in.SkipValue();
      }
    }
  } else {
    in.Require(wire::kRecord);
    for (const Shape& field : shape.parts)
      recipe.parts.push_back(Read(in, field, longest));
    in.Require(wire::kEnd);
  }
  return recipe;
}

void Scale(Recipe& recipe, double factor) {
  // Small numbers are a part of the shape, and huge ones are no sizes.
  const auto scale = [factor](std::uint64_t& size, std::uint64_t least) {
    if (size >= least && size < std::uint64_t{1} << 32)
      size = std::max<std::uint64_t>(
          std::llround(static_cast<double>(size) * factor), 1);
  };
  if (recipe.scales) {
    scale(recipe.value, recipe.kind == Recipe::kRun ? 2 : 6);
    scale(recipe.spread, 6);
    if (recipe.kind == Recipe::kRun) scale(recipe.step, 6);
  }
  for (Recipe& part : recipe.parts) Scale(part, factor);
}

void AddPlaces(const Place& place, std::vector<Place>& places) {
  places.push_back(place);
  Recipe& node = *place.node;
  for (std::size_t i = 0; i < node.parts.size(); ++i) {
    Recipe& part = node.parts[i];
    const Shape* shape = node.kind == Recipe::kRecord ? &place.shape->parts[i]
                         : part.kind == Recipe::kRun  ? place.shape
                                                      : &place.shape->item();
    AddPlaces({&part, shape, place.in_list || node.kind == Recipe::kList,
               place.in_run || node.kind == Recipe::kRun},
              places);
  }
}

}  // namespace

Recipe Number(std::uint64_t value) { return {.value = value}; }

Recipe Run(std::uint64_t count, std::vector<Recipe> parts) {
  return {.kind = Recipe::kRun,
          .value = count,
          .scales = true,
          .parts = std::move(parts)};
}

Recipe Slice(const Recipe& list, std::uint64_t first, std::uint64_t count) {
  Recipe run = Run(count, list.parts);
  run.spread = first;
  return run;
}

Recipe Lift(const std::string& input, const Shape& shape, std::size_t longest) {
  wire::Reader in(input);
  return Read(in, shape, longest);
}

std::optional<Expansion> Expand(const Recipe& recipe, const Shape& shape,
                                std::uint64_t most, std::uint64_t& work) {
  // A slice of a list is made in full before it is cut.
  Expander expander(3 * most);
  Expansion expansion;
  try {
    expander.PutValue(recipe, shape, {}, expansion.bytes);
    expansion.numbers = expander.numbers();
  } catch (const DoesNotFit&) {
    expansion.numbers = UINT64_MAX;
  }
  work += kWorkPerNumber * expander.work();
  if (expansion.numbers > most) return std::nullopt;
  return expansion;
}

Recipe Scaled(Recipe recipe, double factor) {
  Scale(recipe, factor);
  return recipe;
}

Recipe WithRepeatsAsRuns(Recipe recipe) {
  std::vector<Recipe> parts;
  std::string last;
  for (Recipe& spelled : recipe.parts) {
    Recipe part = WithRepeatsAsRuns(std::move(spelled));
    const std::string before = std::exchange(last, wire::Encode(part));
    if (recipe.kind != Recipe::kList || before != last) {
      parts.push_back(std::move(part));
    } else if (parts.back().kind == Recipe::kRun) {
      ++parts.back().value;
    } else {
      parts.back() = Run(2, {std::move(part)});
    }
  }
  recipe.parts = std::move(parts);
  return recipe;
}

std::uint64_t Length(const Recipe& list) {
  // A change may leave any count in a run, and the sum must not wrap around.
  constexpr std::uint64_t kLongest = std::uint64_t{1} << 32;
  std::uint64_t length = 0;
  for (const Recipe& part : list.parts)
    length += part.kind == Recipe::kRun ? std::min(part.value, kLongest) : 1;
  return length;
}

std::size_t NodeCount(const Recipe& recipe) {
  std::size_t count = 1;
  for (const Recipe& part : recipe.parts) count += NodeCount(part);
  return count;
}

std::vector<Place> PlacesIn(Recipe& recipe, const Shape& shape) {
  std::vector<Place> places;
  AddPlaces({&recipe, &shape, false, false}, places);
  return places;
}

}  // namespace lemma::search
