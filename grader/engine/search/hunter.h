// The state and the stages of one hunt. Only hunt.h is for use outside.

#ifndef GRADER_ENGINE_SEARCH_HUNTER_H_
#define GRADER_ENGINE_SEARCH_HUNTER_H_

#include <cstdint>
#include <optional>
#include <set>
#include <vector>

#include "grader/engine/search/hunt.h"
#include "grader/engine/search/mutator.h"

namespace lemma::search {

using Entry = Corpus::Entry;
using wire::Comparison;

// Inputs of about one size.
struct Tier {
  std::uint64_t size;
  Limits limits;
  std::size_t batch;
};
inline constexpr Tier kTiny = {8, {130, 150'000}, 32};
inline constexpr Tier kSmall = {160, {900, 1'200'000}, 12};
inline constexpr Tier kMedium = {2500, {12'000, 12'000'000}, 3};

inline constexpr Limits kLarge = {kMostNumbers, 150'000'000};
// Past 2^16, where a 16-bit count overflows.
inline constexpr std::uint64_t kLargeSize = 70'000;
inline constexpr std::uint64_t kLargestSize = 1'100'000;
// Smaller sizes are met often without aiming at them.
inline constexpr std::uint64_t kLeastRareSize = 300;

// What code that is not plain may get beyond the hunt's own work, at effort 1.
inline constexpr std::uint64_t kWorkForConstant = 260'000'000;
inline constexpr std::uint64_t kWorkForPath = 320'000'000;
inline constexpr std::uint64_t kWorkForCluesInAll = 1'400'000'000;

class Hunter {
 public:
  Hunter(Judge& judge, const Quarry& quarry, const Clues& clues, Effort effort)
      : judge_(judge),
        quarry_(quarry),
        clues_(clues),
        effort_(effort),
        rng_(judge.claim_seed().property_seed),
        examiner_(judge, quarry),
        mutator_(quarry.type().shape, rng_) {}

  void Run();

 private:
  // A size at which the code may change its ways, and where it compares with
  // it.
  struct Goal {
    std::uint64_t size;
    std::optional<std::uint32_t> site;
    bool is_threshold = false;  // the code compares a size of the input with it
  };

  bool OneIn(std::uint64_t n) { return rng_.Below(n) == 0; }
  bool Before(std::uint64_t limit) { return judge_.work() < limit; }
  std::uint64_t Left(std::uint64_t limit) {
    return Before(limit) ? limit - judge_.work() : 0;
  }
  std::uint64_t Until(double share) {
    return judge_.work() + static_cast<std::uint64_t>(
                               share * static_cast<double>(effort_.work));
  }
  std::uint64_t Extra(std::uint64_t work) const {
    return static_cast<std::uint64_t>(effort_.for_clues *
                                      static_cast<double>(work));
  }
  const Shape& shape() const { return quarry_.type().shape; }

  // A costly or a new shape. Its largest dimension, or any, gets the size.
  struct Stretch {
    Recipe recipe;
    std::size_t dimension;
  };

  // What becomes of the other dimensions.
  enum class Others { kInProportion, kUnchanged, kTiny };

  std::vector<Observation> Try(std::vector<Recipe> recipes, Limits limits,
                               bool are_seeds = false);
  void Screen(const Observation& observation, Corpus::Novelty novelty);
  bool Seed();
  void TryTwins();
  std::optional<Comparison> AnyOpenComparison(const Entry& entry);
  Recipe Child(const Entry& parent, std::uint64_t size);
  static std::uint64_t LargestSize(const std::vector<Place>& dimensions);
  Recipe ChildOfSize(const Entry& parent, std::uint64_t size);
  const Entry* RichPattern(int tries);
  enum class Enlargement { kPadded, kMagnified, kRotated, kClassic };
  std::optional<Recipe> Enlarged(std::uint64_t size,
                                 std::optional<Enlargement> way = {});
  void Explore(const Tier& tier, std::uint64_t limit);
  void DigAtNewPaths(std::uint64_t limit);
  void TrySeams(const Recipe& whole, Limits limits, std::uint64_t limit);
  void Pursue(const Goal& goal, std::uint64_t limit);

  // In follow_costs.cc.
  Recipe Lopsided(Recipe recipe);
  static bool HasRisingBlock(const Observation& from, const Observation& to);
  void FollowCost(const Observation& start, const Recipe& recipe);
  void TryGreatestValid(const Recipe& recipe, double factor, bool worth_it,
                        Limits limits);
  void FollowFromSmall(Recipe recipe);
  void FollowCosts(std::uint64_t limit);
  void TryClassicShapes(std::uint64_t limit);
  void TryNearMisses(std::uint64_t limit);
  void FillHeap(std::uint64_t limit);

  // In aim_at_sizes.cc.
  std::uint64_t Greatest(const Recipe& recipe, std::size_t dimension,
                         std::uint64_t valid, std::uint64_t most);
  void FindMaxima();
  std::optional<Stretch> AnyStretch();
  Others AnyOthers() { return static_cast<Others>(rng_.Below(3)); }
  Recipe Stretched(Stretch stretch, std::uint64_t size, Others others);
  void TryExtremes(std::uint64_t limit);
  void TryGreatestSize(const Stretch& stretch, Others others, Limits limits);

  // In aim_at_goals.cc.
  std::vector<Goal> Goals() const;
  std::optional<Recipe> Steered(const Goal& goal);
  void TryNear(const Goal& goal, std::uint64_t size,
               std::optional<Recipe> recipe);
  void TryAnyNear(const Goal& goal, std::uint64_t size);
  void TryJustPast(const Goal& threshold, std::uint64_t limit);
  void Aim(const Goal& goal, std::uint64_t limit);
  void SamplePast(const Goal& goal, std::uint64_t limit);

  // In aim_at_numbers.cc.
  void TryLargeConstants(std::uint64_t limit);
  void TryWideNumbers(std::uint64_t limit);

  Judge& judge_;
  const Quarry& quarry_;
  const Clues& clues_;
  Effort effort_;
  Rng rng_;
  Examiner examiner_;
  Mutator mutator_;
  Corpus corpus_;
  std::vector<const Entry*> new_paths_;
  std::set<const Entry*> followed_;
  std::int64_t credit_ = 0;
  std::size_t turn_ = 0;
};

}  // namespace lemma::search

#endif  // GRADER_ENGINE_SEARCH_HUNTER_H_
