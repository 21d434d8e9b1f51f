#include "grader/engine/search/hunt.h"

#include <algorithm>

#include "grader/engine/search/hunter.h"

namespace lemma::search {

void Hunter::Run() {
  if (!Seed()) return;
  FindMaxima();
  TryTwins();
  Explore(kTiny, Until(0.2));
  Explore(kSmall, Until(0.15));
  TryClassicShapes(Until(0.15));
  Explore(kTiny, Until(0.06));
  Explore(kMedium, Until(0.13));
  FollowCosts(Until(0.14));
  TryExtremes(Until(0.22));
  TryWideNumbers(Until(0.3));
  const std::uint64_t limit = judge_.work() + Extra(kWorkForCluesInAll);
  TryLargeConstants(
      std::min(limit, judge_.work() + Extra(kWorkForConstant) / 4));
  // Containers take new paths too, so a threshold is the surer clue.
  for (const Goal& goal : Goals()) {
    if (goal.is_threshold) Pursue(goal, limit);
  }
  DigAtNewPaths(limit);
  // The larger inputs have made new comparisons.
  for (const Goal& goal : Goals()) {
    if (goal.is_threshold) continue;
    Pursue(goal, limit);
    DigAtNewPaths(limit);
  }
  TryNearMisses(Until(0.05));
  FillHeap(Until(0.2));
}

void Hunter::Pursue(const Goal& goal, std::uint64_t limit) {
  const bool samples = goal.is_threshold && quarry_.has_own_test();
  std::uint64_t work = kWorkForConstant;
  if (goal.size < kLeastRareSize)
    work /= goal.is_threshold && !samples ? 4 : 24;
  if (samples) SamplePast(goal, limit);
  Aim(goal, std::min(limit, judge_.work() + Extra(work)));
}

// Runs the recipes, and keeps what is new.
std::vector<Observation> Hunter::Try(std::vector<Recipe> recipes, Limits limits,
                                     bool are_seeds) {
  judge_.work() += 2000;
  std::vector<Observation> observations =
      examiner_.Examine(std::move(recipes), limits);
  for (const Observation& observation : observations) {
    const Corpus::Novelty novelty = corpus_.Offer(observation, are_seeds);
    if (novelty >= Corpus::kOutcome) {
      wire::ForEachPacked<Comparison>(
          observation.comparisons, [this](const Comparison& comparison) {
            mutator_.AddConstant(comparison.constant);
          });
    }
    if (novelty >= Corpus::kOutcome || are_seeds)
      mutator_.Learn(observation.recipe);
    if (novelty == Corpus::kBlock && !are_seeds)
      new_paths_.push_back(&corpus_.entries().back());
    if (quarry_.has_own_test()) Screen(observation, novelty);
  }
  return observations;
}

// A sample costs many runs, so few inputs get one, and the new ones first.
void Hunter::Screen(const Observation& observation, Corpus::Novelty novelty) {
  const std::uint64_t work = 150 * observation.work + 4'000'000;
  credit_ += static_cast<std::int64_t>(12 * observation.work);
  if (novelty < Corpus::kOutcome &&
      credit_ < static_cast<std::int64_t>(50 * observation.work))
    return;
  const std::uint64_t before = judge_.work();
  examiner_.Test(observation,
                 std::min(work, novelty == Corpus::kBlock ? kLarge.steps
                                                          : effort_.work / 2),
                 false);
  credit_ -= static_cast<std::int64_t>(judge_.work() - before);
}

bool Hunter::Seed() {
  constexpr std::size_t kWholeBytes = 400;
  for (const std::uint64_t constant : clues_.constants)
    mutator_.AddConstant(constant);
  mutator_.SetLetters(clues_.letters);
  std::vector<Recipe> seeds;
  for (const std::string& input : quarry_.seeds)
    seeds.push_back(
        Lift(input, shape(), input.size() <= kWholeBytes ? kWholeBytes : 12));
  rng_.Shuffle(seeds);
  const std::uint64_t limit = Until(0.1);
  for (std::size_t i = 0;
       i < seeds.size() && (Before(limit) || corpus_.entries().size() < 3);
       ++i) {
    mutator_.Learn(seeds[i]);
    Try({seeds[i]}, kMedium.limits, true);
  }
  // A probe whose listed cases are all large starts from parts of them.
  for (int i = 0; i < 100 && corpus_.entries().empty() && !seeds.empty(); ++i) {
    Recipe seed = Scaled(rng_.Pick(seeds), 0.01);
    mutator_.Mutate(seed, kTiny.size);
    Try({seed}, kSmall.limits, true);
  }
  return !corpus_.entries().empty();
}

void Hunter::TryTwins() {
  for (const auto& [first, second] : clues_.twins) {
    const std::uint64_t limit = judge_.work() + Extra(kWorkForConstant) / 16;
    for (int i = 0; i < 16 && Before(limit); ++i) {
      Recipe recipe = corpus_.Choose(rng_, kTiny.limits.steps).recipe;
      if (mutator_.PlantTwins(recipe, first, second))
        examiner_.Examine({recipe}, {kMostNumbers, kLarge.steps / 3});
    }
  }
}

std::optional<Comparison> Hunter::AnyOpenComparison(const Entry& entry) {
  std::optional<Comparison> chosen;
  std::uint64_t seen = 0;
  wire::ForEachPacked<Comparison>(
      entry.comparisons, [&](const Comparison& comparison) {
        if (corpus_.IsOpen(comparison) && OneIn(++seen)) chosen = comparison;
      });
  return chosen;
}

Recipe Hunter::Child(const Entry& parent, std::uint64_t size) {
  const auto own_moves = quarry_.type().mutated;
  if (own_moves != nullptr && !parent.input.empty() &&
      parent.input.size() < 1000 && OneIn(size <= kTiny.size ? 2 : 5)) {
    std::string input = parent.input;
    do {
      input = own_moves(input, rng_);
      judge_.work() += 10 * input.size();
    } while (OneIn(2) && quarry_.type().valid(input));
    return Lift(input, shape(), SIZE_MAX);
  }
  Recipe child = parent.recipe;
  const std::uint64_t choice = rng_.Below(12);
  if (choice == 0) {
    mutator_.Splice(
        child, corpus_.Choose(rng_, parent.work + kTiny.limits.steps).recipe);
  } else if (const auto comparison =
                 choice == 1 ? AnyOpenComparison(parent) : std::nullopt) {
    mutator_.Steer(child, *comparison);
  } else if (choice <= 3 && !parent.input.empty() && parent.numbers < 100) {
    // Spelled out, every item can be changed by itself.
    child = Lift(parent.input, shape(), SIZE_MAX);
    mutator_.Mutate(child, size);
  } else {
    mutator_.Mutate(child, size);
  }
  return child;
}

std::uint64_t Hunter::LargestSize(const std::vector<Place>& dimensions) {
  std::uint64_t largest = 1;
  for (const Place& place : dimensions) {
    if (place.node->kind == Recipe::kList ||
        (place.node->scales && SizeAt(place) <= kLargestSize))
      largest = std::max(largest, SizeAt(place));
  }
  return largest;
}

// Of some tiny inputs, the one that reaches the most blocks, and so with which
// most can go wrong. Null if none was tiny.
const Entry* Hunter::RichPattern(int tries) {
  constexpr std::uint64_t kMostNumbersInPattern = 40;
  const Entry* richest = nullptr;
  for (; tries > 0; --tries) {
    const Entry& entry =
        corpus_.entries()[rng_.Below(corpus_.entries().size())];
    if (!entry.input.empty() && entry.numbers <= kMostNumbersInPattern &&
        (richest == nullptr || entry.blocks.size() > richest->blocks.size()))
      richest = &entry;
  }
  return richest;
}

// One of the tiny inputs, which between them have most patterns, at this size.
std::optional<Recipe> Hunter::Enlarged(std::uint64_t size,
                                       std::optional<Enlargement> way) {
  if (!way)
    way = OneIn(4)   ? Enlargement::kPadded
          : OneIn(3) ? Enlargement::kRotated
                     : Enlargement::kMagnified;
  const Entry* const richest =
      RichPattern(way == Enlargement::kPadded ? 40 : 4);
  if (richest == nullptr) return std::nullopt;
  Recipe recipe =
      Lift(richest->input, shape(),
           way == Enlargement::kMagnified ? std::size_t{1} << rng_.Below(4)
                                          : SIZE_MAX);
  if (way == Enlargement::kPadded) mutator_.Pad(recipe, size);
  if (way == Enlargement::kMagnified) mutator_.Magnify(recipe, size);
  if (way == Enlargement::kRotated) mutator_.Rotate(recipe, size);
  if (const std::vector<Place> lists = mutator_.OuterLists(recipe);
      way == Enlargement::kClassic && !lists.empty())
    mutator_.MakeClassic(lists[0], 0, size);
  if (LargestSize(mutator_.Dimensions(recipe)) < size) return std::nullopt;
  return recipe;
}

// A child of about this size. A shape that has no size yet is given one.
Recipe Hunter::ChildOfSize(const Entry& parent, std::uint64_t size) {
  if (std::optional<Recipe> enlarged =
          OneIn(8) ? Enlarged(size / 2) : std::nullopt)
    return *std::move(enlarged);
  Recipe child = parent.recipe;
  const std::uint64_t present = LargestSize(mutator_.Dimensions(child));
  if (present >= size / 4 && present <= 2 * size && !OneIn(8))
    return Child(parent, size);
  if (present >= kSmall.size / 4 && !OneIn(4)) {
    child =
        Scaled(OneIn(2) ? Child(parent, present) : child,
               0.6 * static_cast<double>(size) / static_cast<double>(present));
  } else {
    mutator_.Inflate(child, size);
    if (OneIn(2)) mutator_.Mutate(child, size);
  }
  return child;
}

void Hunter::Explore(const Tier& tier, std::uint64_t limit) {
  const bool climbs = tier.size > kTiny.size;
  while (Before(limit)) {
    const std::vector<const Entry*> costliest =
        climbs ? corpus_.Costliest() : std::vector<const Entry*>();
    std::vector<Recipe> batch;
    while (batch.size() < (quarry_.has_own_test() ? 2 : tier.batch)) {
      const Entry* parent = &corpus_.Choose(rng_, tier.limits.steps / 2);
      if (!costliest.empty() && OneIn(2))
        parent = costliest[std::min(rng_.Below(costliest.size()),
                                    rng_.Below(costliest.size()))];
      if (const Entry* rare = !climbs && OneIn(3)
                                  ? corpus_.Rare(rng_, tier.limits.steps / 2)
                                  : nullptr)
        parent = rare;
      batch.push_back(
          climbs ? ChildOfSize(*parent, tier.size)
                 : Child(*parent, OneIn(4) ? 5 * tier.size : tier.size));
    }
    Try(std::move(batch),
        {tier.limits.numbers,
         std::min(tier.limits.steps, effort_.work / 16 + kTiny.limits.steps)});
  }
}

// Code that works in blocks may overlook what lies between two of them.
void Hunter::TrySeams(const Recipe& whole, Limits limits, std::uint64_t limit) {
  for (const std::uint64_t block : clues_.constants) {
    Recipe recipe = whole;
    if (block >= 8 && Before(limit) && mutator_.MoveSeam(recipe, block))
      Try({std::move(recipe)}, limits);
  }
}

// An input that took a path of its own is changed many times at its own size,
// since what lies on a rare path has been tested least.
void Hunter::DigAtNewPaths(std::uint64_t limit) {
  while (!new_paths_.empty() && Before(limit)) {
    // On a large input, each try costs more and an oracle may give up.
    const Entry& entry = corpus_.SmallestOnPath(*new_paths_.back());
    new_paths_.pop_back();
    Recipe recipe = entry.recipe;
    const std::uint64_t size = LargestSize(mutator_.Dimensions(recipe));
    // Containers take new paths as they grow. Only code that names a size is
    // likely to have chosen one itself.
    const std::uint64_t least = quarry_.has_own_test() ? 24 : kSmall.size / 2;
    const bool is_chosen =
        std::max(size, entry.draws) >= least &&
        std::ranges::any_of(clues_.constants, [least](std::uint64_t constant) {
          return constant >= least && constant <= kLargestSize &&
                 constant != 128 && constant != 255 && constant != 256;
        });
    const std::uint64_t work = Extra(std::min(
        300 * entry.work, is_chosen ? kWorkForPath : kWorkForPath / 80));
    if (quarry_.has_own_test())
      examiner_.Test(
          entry,
          std::min(Left(limit), is_chosen ? 3 * Extra(kWorkForPath)
                                          : Extra(kWorkForPath) / 16),
          true);
    const Limits limits = {std::min(2 * entry.numbers + 100, kMostNumbers),
                           std::min(4 * entry.work + 200'000, kLarge.steps)};
    if (is_chosen && !quarry_.has_own_test())
      TrySeams(entry.recipe, limits, std::min(limit, judge_.work() + work / 4));
    const std::size_t first_child = corpus_.entries().size();
    for (const std::uint64_t end = std::min(limit, judge_.work() + work);
         Before(end);) {
      const std::size_t children = corpus_.entries().size() - first_child;
      const Entry& parent =
          children == 0 || OneIn(2)
              ? entry
              : corpus_.entries()[first_child + rng_.Below(children)];
      std::optional<Recipe> enlarged =
          is_chosen && OneIn(3) ? Enlarged(size) : std::nullopt;
      Try({enlarged ? *std::move(enlarged)
                    : Child(parent, std::max(size, kTiny.size))},
          limits);
    }
    if (is_chosen && !quarry_.has_own_test()) FollowCost(entry, entry.recipe);
    // A bias may be slight where its path begins, and grow with the size.
    if (!is_chosen || !quarry_.has_own_test() || !Before(limit)) continue;
    for (const Observation& larger :
         examiner_.Examine({Scaled(entry.recipe, 8)}, kMedium.limits))
      examiner_.Test(larger, std::min(Left(limit), 3 * Extra(kWorkForPath)),
                     true);
  }
  // A shape that has become the costliest since the costs were followed.
  for (std::size_t load = 0; load < kLoads && !quarry_.has_own_test(); ++load) {
    const Entry* entry = corpus_.Highest(static_cast<Load>(load));
    if (entry != nullptr && entry->loads[load] > 0.15 &&
        followed_.insert(entry).second && Before(limit))
      FollowCost(*entry, entry->recipe);
  }
}

std::optional<Catch> Hunt(Judge& judge, const Quarry& quarry,
                          const Clues& clues, Effort effort) {
  try {
    Hunter(judge, quarry, clues, effort).Run();
  } catch (Catch& caught) {
    caught.proof =
        Shrink(judge, *quarry.claims[caught.claim], std::move(caught.proof));
    return std::move(caught);
  }
  return std::nullopt;
}

}  // namespace lemma::search
