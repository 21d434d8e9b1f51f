#ifndef GRADER_PROPERTIES_RANDOMIZED_RANDOM_MAJORITY_PROBES_H_
#define GRADER_PROPERTIES_RANDOMIZED_RANDOM_MAJORITY_PROBES_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "exercises/randomized/random_majority/random_majority.h"
#include "grader/properties/randomized/key_inputs.h"
#include "grader/subject/probe.h"

namespace lemma {

struct Poll {
  Values keys;
  int rounds;
  bool Valid() const { return rounds >= 0 && rounds <= 1000; }
  std::uint64_t StepBudget() const {
    return 2'000'000 + 200 * keys.size() * (keys.size() + rounds);
  }
};
LEMMA_RECORD(Poll, keys, rounds);

struct Certainty {
  std::uint64_t odds;
  bool Valid() const { return odds >= 1; }
};
LEMMA_RECORD(Certainty, odds);

template <typename Find>
Choice ChooseAmong(const Values& values, const Find& find) {
  CountingOrder order(values);
  Random random;
  const std::optional<Key> key = find(order.Keys(), random);
  Choice choice = {std::nullopt, order.comparisons()};
  if (key) choice.label = key->label();
  return choice;
}

LEMMA_PROBE(Guessed, List, Choice) {
  return ChooseAmong(in.keys, [](const std::vector<Key>& keys, Random& random) {
    return GuessMajority(keys, random);
  });
}

LEMMA_PROBE(Found, Poll, Choice) {
  return ChooseAmong(in.keys,
                     [&](const std::vector<Key>& keys, Random& random) {
                       return FindMajority(keys, in.rounds, random);
                     });
}

LEMMA_PROBE(Rounds, Certainty, int) { return RoundsFor(in.odds); }

}  // namespace lemma

#endif  // GRADER_PROPERTIES_RANDOMIZED_RANDOM_MAJORITY_PROBES_H_
