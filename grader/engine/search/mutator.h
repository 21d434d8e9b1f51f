// Changes recipes at random, by their structure.

#ifndef GRADER_ENGINE_SEARCH_MUTATOR_H_
#define GRADER_ENGINE_SEARCH_MUTATOR_H_

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "grader/engine/search/recipe.h"
#include "grader/wire/coverage.h"
#include "grader/wire/rng.h"

namespace lemma::search {

// In each of these functions, `size` is about the largest length or count to
// make. None of them knows what is valid.
class Mutator {
 public:
  Mutator(const Shape& shape, Rng& rng) : shape_(shape), rng_(rng) {}

  // Remembers the recipe's numbers and items, to use them elsewhere.
  void Learn(Recipe recipe);
  // A value that is worth trying in any number, or in just that one.
  void AddConstant(std::uint64_t constant);
  void AddValue(const Shape* number, std::uint64_t value);
  void SetLetters(std::string letters) { letters_ = std::move(letters); }

  // One to a few changes.
  void Mutate(Recipe& recipe, std::uint64_t size);
  // Makes most of the lists long, and some of the numbers large.
  void Inflate(Recipe& recipe, std::uint64_t size);
  // Gives a list exactly this length, or a number this value.
  void Resize(const Place& place, std::uint64_t size);
  // These two make a spelled-out input large and keep its pattern. The first
  // turns each item into a block, so that the longest list has `size` items.
  // The second puts one item before or behind a list, `count` times.
  void Magnify(Recipe& recipe, std::uint64_t size);
  void Pad(Recipe& recipe, std::uint64_t count);
  // Makes one list random, and those like it rotations of it.
  void Rotate(Recipe& recipe, std::uint64_t size);
  // Rotates the longest list so that its end meets its start at this index.
  // False if it is too short.
  bool MoveSeam(Recipe& recipe, std::uint64_t index) const;
  // Gives all texts one short period. False if there is no text.
  bool MakePeriodic(Recipe& recipe, std::uint64_t period, std::uint64_t size);

  // Gives a list one of the shapes that are known to be hard for its kind of
  // item. There are kClassicShapes of each kind.
  static constexpr std::size_t kClassicShapes = 10;
  void MakeClassic(const Place& list, std::size_t shape, std::uint64_t size);
  // Makes the first text regular, and the others its middle with one strange
  // letter put in. False if there are not two texts.
  static constexpr std::size_t kNearMisses = 9;
  bool MakeNearMiss(Recipe& recipe, std::size_t shape,
                    std::uint64_t size) const;
  // Takes one field, or a slice of it, from the other recipe.
  void Splice(Recipe& recipe, Recipe other);
  // Tries to make the comparison come out the other way.
  void Steer(Recipe& recipe, const wire::Comparison& comparison);
  // Puts the two strings into the recipe's texts. False if it has none.
  bool PlantTwins(Recipe& recipe, const std::string& first,
                  const std::string& second);

  // The lists, and the numbers outside lists: all that may be a size.
  std::vector<Place> Dimensions(Recipe& recipe) const;
  std::vector<Place> OuterLists(Recipe& recipe) const;

 private:
  bool OneIn(std::uint64_t n) { return rng_.Below(n) == 0; }
  std::uint64_t Nudged(std::uint64_t value) {
    return value + rng_.Below(3) - 1;
  }
  template <typename Wanted>
  std::optional<Place> AnyPlace(const std::vector<Place>& places,
                                const Wanted& wanted) {
    std::optional<Place> chosen;
    std::uint64_t seen = 0;
    for (const Place& place : places) {
      if (wanted(place) && OneIn(++seen)) chosen = place;
    }
    return chosen;
  }

  void MutateOnce(Recipe& recipe, std::uint64_t size);

  // In mutate_numbers.cc.
  std::uint64_t AnySize(std::uint64_t size);
  std::uint64_t AnyValue(const Shape& number, std::uint64_t present);
  std::uint64_t AnyBit(const Shape& number);
  std::uint64_t AnyStep();
  std::uint64_t AnyReal(std::uint64_t present);
  void MutateNumber(const Place& place, const std::vector<Place>& places,
                    std::uint64_t size);
  void Vary(Recipe& number, const Shape& shape, std::uint64_t count);
  void RedrawNumbers(const std::vector<Place>& places);
  void MoveTogether(const std::vector<Place>& places);

  // In mutate_lists.cc.
  Recipe AnyItem(const Recipe& list, const Shape& shape);
  Recipe AnyRun(const Recipe& list, const Shape& shape, std::uint64_t count);
  void MutateList(const Place& place, std::uint64_t size);
  void MutateRun(Recipe& run, std::uint64_t size);
  void Reshape(Recipe& list, const Shape& shape, std::uint64_t length);
  void CopyList(Recipe& list, const Recipe& from, std::uint64_t size);
  void AddShiftedCopy(Recipe& list, const Shape& shape);
  std::uint64_t AnyCut(std::uint64_t length);

  const Shape& shape_;
  Rng& rng_;
  std::vector<std::uint64_t> constants_;
  std::string letters_;
  std::map<const Shape*, std::vector<Recipe>>
      known_;  // numbers, and lists' items
};

// A list's length, or a number's value.
std::uint64_t SizeAt(const Place& place);
// Whether a value of one shape fits the other.
bool Alike(const Shape& a, const Shape& b);

}  // namespace lemma::search

#endif  // GRADER_ENGINE_SEARCH_MUTATOR_H_
