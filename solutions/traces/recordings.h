// Runs the references on the lectures' examples, for the step-through pictures.

#ifndef SOLUTIONS_TRACES_RECORDINGS_H_
#define SOLUTIONS_TRACES_RECORDINGS_H_

#include <map>
#include <string>

namespace lemma {

// The text of each file in lectures/traces/, by its path from the root.
std::map<std::string, std::string> RecordTraces();

}  // namespace lemma

#endif  // SOLUTIONS_TRACES_RECORDINGS_H_
