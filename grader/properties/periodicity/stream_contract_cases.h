// The rules of the streaming matcher's header, as checks by brute force.

#ifndef GRADER_PROPERTIES_PERIODICITY_STREAM_CONTRACT_CASES_H_
#define GRADER_PROPERTIES_PERIODICITY_STREAM_CONTRACT_CASES_H_

#include <vector>

#include "grader/properties/periodicity/stream_inputs.h"

namespace lemma {

// The times t at which an occurrence ends.
Positions Ends(const Search& in);

// The starts that level i should hold at time t, if nothing collides.
Positions Waiting(const Search& in, std::size_t t, std::size_t i);

// Each of these judges the times t at which a match was reported.

// Every occurrence is reported.
void ExpectNoMiss(const Stream& in, const Positions& reports);
// Every start that passes m is reported, and nothing else before a collision.
void ExpectEveryPassReported(const Stream& in, const Positions& reports);
// The reports are exact before a collision, and need a recent start after it.
void ExpectAlarmsExcused(const Stream& in, const Positions& reports);

}  // namespace lemma

#endif  // GRADER_PROPERTIES_PERIODICITY_STREAM_CONTRACT_CASES_H_
