#ifndef GRADER_PROPERTIES_STREAMS_HEAVY_HITTERS_PROBES_H_
#define GRADER_PROPERTIES_STREAMS_HEAVY_HITTERS_PROBES_H_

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
