#ifndef GRADER_PROPERTIES_MATCHING_PREFIX_FUNCTION_PROBES_H_
#define GRADER_PROPERTIES_MATCHING_PREFIX_FUNCTION_PROBES_H_

#include "exercises/matching/prefix_function/prefix_function.h"
#include "grader/properties/strings/inputs.h"
#include "grader/subject/probe.h"

namespace lemma {

LEMMA_PROBE(Pi, Word, Lengths) { return PrefixFunction(Exact(in.word)); }

}  // namespace lemma

#endif  // GRADER_PROPERTIES_MATCHING_PREFIX_FUNCTION_PROBES_H_
