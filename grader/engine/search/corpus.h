// The inputs that the search keeps, because each showed something new: a block,
// how often a block runs, an outcome of a comparison, or a higher cost.

#ifndef GRADER_ENGINE_SEARCH_CORPUS_H_
#define GRADER_ENGINE_SEARCH_CORPUS_H_

#include <array>
#include <cstdint>
#include <deque>
#include <map>
#include <string>
#include <vector>

#include "grader/engine/search/recipe.h"
#include "grader/wire/coverage.h"
#include "grader/wire/rng.h"

namespace lemma::search {

// The costs that the search tries to raise.
enum Load { kSteps, kBytes, kHeap, kMeteredSteps, kMeteredBytes, kLoads };

// One input that has been run.
struct Observation {
  Recipe recipe;
  std::string input;  // encoded; empty if it is large
  std::uint64_t numbers = 0;
  std::uint64_t units = 0;  // of its cost bound, or else its numbers
  std::uint64_t work = 0;
  std::uint64_t steps = 0;
  std::uint64_t draws = 0;
  // Each is a multiple of what the limit allows, without its constant.
  std::array<double, kLoads> loads{};
  std::string blocks;  // packed, as in a reply
  std::string comparisons;
};

// Whether the input is small enough that right code stays within the heap
// limit.
inline bool FitsHeap(const Observation& input) {
  return input.units <= 1 << 20 && input.numbers <= 150'000;
}

class Corpus {
 public:
  enum Novelty { kNothing, kCount, kCost, kOutcome, kBlock };

  struct Entry : Observation {
    Novelty novelty;
    wire::Site new_block = 0;  // one that it was the first to reach, if any
    std::uint64_t uses = 0;
  };

  // Keeps the observation if it is new in some way, or a seed.
  Novelty Offer(const Observation& observation, bool is_seed);

  const std::deque<Entry>& entries() const { return entries_; }

  // An entry that took at most this much work, if there is one. The newer the
  // behaviour and the less it was used, the likelier.
  const Entry& Choose(Rng& rng, std::uint64_t most_work);

  // The smallest entry at one of the blocks that few inputs reach, if any is so
  // rare and the entry took at most this much work.
  const Entry* Rare(Rng& rng, std::uint64_t most_work) const;

  // The smallest entry that takes the path which this one was the first to
  // take.
  const Entry& SmallestOnPath(const Entry& first) const {
    return *sites_[first.new_block].smallest;
  }

  // The entries with the highest loads, and then those in which some block runs
  // most often for the size. The latter lead past local optima of the former.
  std::vector<const Entry*> Costliest() const;
  const Entry* Highest(Load load) const { return highest_[load]; }

  // Whether some outcome of the comparison has never been seen.
  bool IsOpen(const wire::Comparison& comparison) const;

 private:
  struct Site {
    std::uint32_t counts = 0;  // bit i: a count in the i-th class was seen
    std::uint32_t sides = 0;
    float density = 0;  // the highest count for each unit
    const Entry* densest = nullptr;
    const Entry* smallest = nullptr;
    std::uint32_t inputs = 0;  // that have reached it
  };

  std::deque<Entry> entries_;
  std::vector<Site> sites_ = std::vector<Site>(1 << 16);
  std::vector<wire::Site> reached_;
  std::uint32_t offered_ = 0;
  std::array<const Entry*, kLoads> highest_{};
};

}  // namespace lemma::search

#endif  // GRADER_ENGINE_SEARCH_CORPUS_H_
