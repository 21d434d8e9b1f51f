#ifndef GRADER_PROPERTIES_STREAMS_HEAVY_HITTERS_PROBES_H_
#define GRADER_PROPERTIES_STREAMS_HEAVY_HITTERS_PROBES_H_

#include <algorithm>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <vector>

#include "exercises/streams/heavy_hitters/heavy_hitters.h"
#include "grader/properties/hashing/family_inputs.h"
#include "grader/subject/probe.h"
#include "grader/subject/run_records.h"

namespace lemma {

LEMMA_RECORD(Hitter, key, estimate);
using Hitters = std::vector<Hitter>;

struct Stream {
  std::size_t k;
  double eps;
  Keys keys;
  bool Valid() const {
    return k >= 1 && k <= 100'000 && eps >= 1e-5 && eps < 1;
  }
};
LEMMA_RECORD(Stream, k, eps, keys);

inline std::unique_ptr<HeavyHitters> NewFinder(const Stream& in) {
  std::unique_ptr<HeavyHitters> finder = MakeHeavyHitters(in.k, in.eps);
  if (finder == nullptr)
    throw std::invalid_argument("MakeHeavyHitters returned a null pointer");
  return finder;
}

// Entry i is the list after i keys. A second, coarse finder reads another
// stream meanwhile.
LEMMA_PROBE(Lists, Stream, std::vector<Hitters>) {
  const auto finder = NewFinder(in);
  const auto bystander = NewFinder({1, 0.9});
  std::vector<Hitters> lists = {finder->List()};
  for (const std::uint64_t key : in.keys) {
    finder->Add(key);
    bystander->Add(99);
    lists.push_back(finder->List());
  }
  return lists;
}

LEMMA_PROBE(LastList, Stream, Hitters) {
  const auto finder = NewFinder(in);
  for (const std::uint64_t key : in.keys) finder->Add(key);
  return finder->List();
}

// A stream that lies on both lines: key 0 is just heavy enough that it must be
// listed, and key 1 just light enough that it must not. Key 2 fills the rest.
struct Borderline {
  std::size_t k;
  double eps;
  std::size_t length;

  bool Valid() const { return Stream{k, eps}.Valid() && length <= 100'000; }
  std::uint64_t StepBudget() const {
    return 2'000'000 + 5000 * (length + 300'000);
  }
  Stream Built() const {
    const auto all = static_cast<double>(length);
    const double line = all / static_cast<double>(k) - eps * all - 2e-6;
    Keys keys((length + k - 1) / k, 0);
    keys.resize(keys.size() + static_cast<std::size_t>(std::max(line, 0.0)), 1);
    keys.resize(length, 2);
    return {k, eps, keys};
  }
};
LEMMA_RECORD(Borderline, k, eps, length);

LEMMA_PROBE(BorderList, Borderline, Hitters) {
  return LastListBody(in.Built());
}

LEMMA_PROBE(RunSketch, run::KeyPart, run::Tally) {
  static const auto finder = NewFinder({in.k, in.eps});
  for (const std::uint64_t key : in.keys) finder->Add(key);
  run::Tally tally;
  for (const auto& [key, estimate] : finder->List())
    tally.emplace_back(key, estimate);
  return tally;
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_STREAMS_HEAVY_HITTERS_PROBES_H_
