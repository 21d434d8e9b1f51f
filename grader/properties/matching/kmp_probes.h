#ifndef GRADER_PROPERTIES_MATCHING_KMP_PROBES_H_
#define GRADER_PROPERTIES_MATCHING_KMP_PROBES_H_

#include "exercises/matching/kmp/kmp.h"
#include "grader/properties/strings/inputs.h"
#include "grader/subject/probe.h"
#include "grader/subject/run_records.h"

namespace lemma {

LEMMA_PROBE(States, Search, Lengths) {
  return KmpStates(Exact(in.text), Exact(in.pattern),
                   LongestBorders({in.pattern}));
}

LEMMA_PROBE(FindAll, Search, Positions) {
  return KmpFindAll(Exact(in.text), Exact(in.pattern),
                    LongestBorders({in.pattern}));
}

LEMMA_PROBE(RunMatcher, run::TextPart, run::Offsets) {
  return {FindAllBody({in.text, in.patterns[0]})};
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_MATCHING_KMP_PROBES_H_
