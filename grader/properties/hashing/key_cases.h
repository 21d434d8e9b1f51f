// Keys and hash functions for the cases of the hashing and stream exercises.

#ifndef GRADER_PROPERTIES_HASHING_KEY_CASES_H_
#define GRADER_PROPERTIES_HASHING_KEY_CASES_H_

#include <cstddef>
#include <vector>

#include "grader/engine/cases.h"
#include "grader/properties/hashing/family_inputs.h"

namespace lemma {

// Every sequence of up to `max_length` numbers below `kinds`, shortest first.
Cases<Keys> AllSequences(std::uint64_t kinds, std::size_t max_length);

// Keys that pass for an empty mark, or for each other in a narrower type.
const Keys& AwkwardKeys();

// Half of the time an awkward key, and otherwise one below `kinds`.
std::uint64_t AnyKey(Rng& rng, std::uint64_t kinds);

// Functions that depend on all 64 bits of a key.
std::vector<Line> RandomLines(Rng& rng, std::size_t count);

}  // namespace lemma

#endif  // GRADER_PROPERTIES_HASHING_KEY_CASES_H_
