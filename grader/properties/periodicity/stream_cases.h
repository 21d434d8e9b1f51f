// Streams that crowd the levels, or on which fingerprints collide.

#ifndef GRADER_PROPERTIES_PERIODICITY_STREAM_CASES_H_
#define GRADER_PROPERTIES_PERIODICITY_STREAM_CASES_H_

#include "grader/engine/cases.h"
#include "grader/properties/periodicity/stream_inputs.h"

namespace lemma {

// The pattern begins periodically, and in the text that period runs for longer.
Cases<Search> NearlyPeriodicSearches(int count);

// Short streams, each of which makes some flawed version of the algorithm lose
// an occurrence.
Cases<Stream> CraftedCollisions();

// Streams at primes from 2 to 7, full of the pattern and its prefixes. In many
// of them some start does not fit its level.
Cases<Stream> CrowdedStreams(int count);

// Every byte against its successor, and against its own residue mod 7.
Cases<Stream> CongruentBytes();

}  // namespace lemma

#endif  // GRADER_PROPERTIES_PERIODICITY_STREAM_CASES_H_
