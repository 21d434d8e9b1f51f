#include "grader/engine/search/corpus.h"

#include <algorithm>
#include <bit>

namespace lemma::search {
namespace {

using wire::BlockCount;
using wire::Comparison;

// Below this size, the cost of setting up hides that of the shape.
constexpr std::uint64_t kLeastUnits = 48;
constexpr double kLeastGain = 1.08;
constexpr std::size_t kMostEntries = 3000;
constexpr std::size_t kDensestEntries = 12;

// Stands for the work done inside library calls.
constexpr wire::Site kLibrary = 0;

// 1, 2, 3, 4 to 7, 8 to 15, and so on.
std::uint32_t ClassOf(std::uint32_t count) {
  return 1U << std::min<std::uint32_t>(
             count < 4 ? count : std::bit_width(count) + 1, 31);
}

}  // namespace

Corpus::Novelty Corpus::Offer(const Observation& observation, bool is_seed) {
  Novelty novelty = kNothing;
  const auto note = [&novelty](Novelty kind) {
    novelty = std::max(novelty, kind);
  };
  const bool sizable = observation.units >= kLeastUnits;
  // A bound may allow far more than plain code needs, and hide a costly block.
  const std::uint64_t size =
      observation.numbers >= kLeastUnits
          ? std::min(observation.units, observation.numbers)
          : observation.units;
  std::vector<const Entry**> records;
  const auto weigh = [&](Site& site, std::uint64_t count) {
    const float density =
        static_cast<float>(count) / static_cast<float>(size + 1);
    if (!sizable || density < 0.2F || density <= kLeastGain * site.density)
      return;
    site.density = density;
    records.push_back(&site.densest);
  };
  ++offered_;
  wire::Site new_block = 0;
  std::vector<const Entry**> smallest;
  std::uint64_t in_library = observation.steps;
  wire::ForEachPacked<BlockCount>(observation.blocks, [&](BlockCount block) {
    const auto index = static_cast<wire::Site>(block.site);
    Site& site = sites_[index];
    if (site.counts == 0) reached_.push_back(new_block = index);
    if ((site.counts & ClassOf(block.count)) == 0)
      note(site.counts == 0 ? kBlock : kCount);
    site.counts |= ClassOf(block.count);
    ++site.inputs;
    if (site.smallest == nullptr ||
        2 * observation.numbers < site.smallest->numbers)
      smallest.push_back(&site.smallest);
    weigh(site, block.count);
    in_library -= std::min<std::uint64_t>(in_library, block.count);
  });
  weigh(sites_[kLibrary], in_library);
  wire::ForEachPacked<Comparison>(
      observation.comparisons, [&](const Comparison& comparison) {
        Site& site = sites_[static_cast<wire::Site>(comparison.site)];
        if ((comparison.sides & ~site.sides) != 0) note(kOutcome);
        site.sides |= comparison.sides;
      });
  for (std::size_t load = 0; load < kLoads && sizable; ++load) {
    const double record =
        highest_[load] == nullptr ? 0 : highest_[load]->loads[load];
    if (observation.loads[load] > kLeastGain * record)
      records.push_back(&highest_[load]);
  }
  if (!records.empty()) note(kCost);
  if (!smallest.empty()) note(kCount);
  records.insert(records.end(), smallest.begin(), smallest.end());
  if ((novelty == kNothing && !is_seed) ||
      (novelty == kCount && entries_.size() >= kMostEntries))
    return kNothing;
  entries_.push_back({observation, novelty, new_block});
  for (const Entry** record : records) *record = &entries_.back();
  return novelty;
}

const Corpus::Entry& Corpus::Choose(Rng& rng, std::uint64_t most_work) {
  constexpr std::array kWeights = {1.0, 2.0, 2.0, 6.0, 12.0};
  Entry* best = nullptr;
  double best_score = 0;
  for (int fitting = 0, tries = 0; fitting < 4 && tries < 40; ++tries) {
    Entry& entry = entries_[rng.Below(entries_.size())];
    fitting += entry.work <= most_work;
    const double score =
        entry.work <= most_work
            ? kWeights[entry.novelty] / static_cast<double>(entry.uses + 8)
            : 1e-9 / static_cast<double>(entry.work);
    if (best != nullptr && score <= best_score) continue;
    best = &entry;
    best_score = score;
  }
  ++best->uses;
  return *best;
}

const Corpus::Entry* Corpus::Rare(Rng& rng, std::uint64_t most_work) const {
  const Site* rarest = nullptr;
  for (int tries = 0; tries < 24 && !reached_.empty(); ++tries) {
    const Site& site = sites_[rng.Pick(reached_)];
    if (site.smallest != nullptr && site.smallest->work <= most_work &&
        site.inputs < (rarest == nullptr ? offered_ / 8 : rarest->inputs))
      rarest = &site;
  }
  return rarest == nullptr ? nullptr : rarest->smallest;
}

std::vector<const Corpus::Entry*> Corpus::Costliest() const {
  std::vector<const Entry*> costliest;
  const auto add = [&costliest](const Entry* entry) {
    if (entry != nullptr && std::ranges::count(costliest, entry) == 0)
      costliest.push_back(entry);
  };
  for (const Entry* entry : highest_) add(entry);
  std::vector<wire::Site> by_density = reached_;
  by_density.push_back(kLibrary);
  std::ranges::stable_sort(by_density, std::greater(), [this](wire::Site site) {
    return sites_[site].density;
  });
  for (const wire::Site site : by_density) {
    if (costliest.size() < kDensestEntries) add(sites_[site].densest);
  }
  return costliest;
}

bool Corpus::IsOpen(const Comparison& comparison) const {
  constexpr std::uint32_t kAll =
      Comparison::kBelow | Comparison::kEqual | Comparison::kAbove;
  return sites_[static_cast<wire::Site>(comparison.site)].sides != kAll;
}

}  // namespace lemma::search
