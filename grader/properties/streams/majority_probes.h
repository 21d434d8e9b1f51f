#ifndef GRADER_PROPERTIES_STREAMS_MAJORITY_PROBES_H_
#define GRADER_PROPERTIES_STREAMS_MAJORITY_PROBES_H_

#include <cstdint>
#include <optional>

#include "exercises/streams/majority/majority.h"
#include "grader/properties/hashing/family_inputs.h"
#include "grader/subject/probe.h"
#include "grader/subject/run_records.h"

namespace lemma {

using Winner = std::optional<std::uint64_t>;

struct Stream {
  Keys keys;
  bool Valid() const { return true; }
};
LEMMA_RECORD(Stream, keys);

// Entry i is the candidate after keys[i].
LEMMA_PROBE(Candidates, Stream, Keys) {
  Vote vote;
  Keys candidates;
  for (const std::uint64_t key : in.keys) {
    Cast(vote, key);
    candidates.push_back(vote.candidate);
  }
  return candidates;
}

LEMMA_PROBE(LastCandidate, Stream, std::uint64_t) {
  Vote vote;
  for (const std::uint64_t key : in.keys) Cast(vote, key);
  return vote.candidate;
}

LEMMA_PROBE(Verified, Stream, Winner) { return Majority(in.keys); }

LEMMA_PROBE(RunSketch, run::KeyPart, run::Tally) {
  static Vote vote;
  for (const std::uint64_t key : in.keys) Cast(vote, key);
  return {{vote.candidate, 0}};
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_STREAMS_MAJORITY_PROBES_H_
