// A short description of an input that may be huge. The search changes recipes
// and not bytes, so one change can take a length from 3 to 65,535, and a shape
// that is costly when small can be scaled up.
//
// "a 1000 times, then b" is a list of two parts: a run of 1000 items made from
// the letter a, and the letter b. A path is a run of one edge whose two ends
// have a step of 1.

#ifndef GRADER_ENGINE_SEARCH_RECIPE_H_
#define GRADER_ENGINE_SEARCH_RECIPE_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "grader/engine/shape.h"
#include "grader/wire/codec.h"

namespace lemma::search {

using engine::Shape;

struct Recipe {
  enum Kind { kNumber, kRecord, kList, kRun };
  // Which parts a run takes in each round, or how it orders its items.
  enum Order {
    kInTurn,
    kAtRandom,
    kThueMorse,
    kFibonacci,
    kShuffled,
    kReversed,
    kRenumbered,  // in turn, but the numbers that count up are scrambled
    kOrders
  };

  Kind kind = kNumber;
  // A number's bits, or how many items a run yields.
  std::uint64_t value = 0;
  // A number grows by this for each round of the runs around it. For a run, it
  // is how many rounds each of its own counts for.
  std::uint64_t step = 0;
  // A number with a step wraps around after this many values, and one without
  // is random among them. A run drops this many items at its start.
  std::uint64_t spread = 0;
  // Of the randomness. A run whose seed is 0 repeats the same random items.
  std::uint64_t seed = 0;
  Order order = kInTurn;
  bool scales = false;  // whether it is a size, which Scaled() multiplies
  std::vector<Recipe> parts;
};
LEMMA_RECORD(Recipe, kind, value, step, spread, seed, order, scales, parts);

Recipe Number(std::uint64_t value);
Recipe Run(std::uint64_t count, std::vector<Recipe> parts);
// Items [first, first + count) of the list, taken around in a circle.
Recipe Slice(const Recipe& list, std::uint64_t first, std::uint64_t count);

// The recipe that spells out an encoded input, with lists cut to `longest`.
Recipe Lift(const std::string& input, const Shape& shape, std::size_t longest);

struct Expansion {
  std::string bytes;
  std::uint64_t numbers = 0;  // how many it holds, letters included
};

// Nothing if the input would hold more than `most` numbers, or if the recipe
// does not fit the shape. Adds what it took to `work`.
std::optional<Expansion> Expand(const Recipe& recipe, const Shape& shape,
                                std::uint64_t most, std::uint64_t& work);

Recipe Scaled(Recipe recipe, double factor);

// The same input, from a recipe that Lift() made.
Recipe WithRepeatsAsRuns(Recipe recipe);

// How many items a list yields.
std::uint64_t Length(const Recipe& list);
std::size_t NodeCount(const Recipe& recipe);

// A node of a recipe. A run has the shape of its list.
struct Place {
  Recipe* node;
  const Shape* shape;
  bool in_list;
  bool in_run;
};
std::vector<Place> PlacesIn(Recipe& recipe, const Shape& shape);

}  // namespace lemma::search

#endif  // GRADER_ENGINE_SEARCH_RECIPE_H_
