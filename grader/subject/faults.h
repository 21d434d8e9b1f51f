// Turns every way in which the student's code can go wrong into a last reply.

#ifndef GRADER_SUBJECT_FAULTS_H_
#define GRADER_SUBJECT_FAULTS_H_

#include <string>

#include "grader/wire/protocol.h"

namespace lemma::subject {

// Call once, before the student's code is loaded.
void CatchFaults();

// Reports the fault and the stack, and ends the worker.
[[noreturn]] void Fault(wire::Ending ending, const std::string& message);
[[noreturn]] void OutOfHeap();

// Ends the process at once. _exit() would be reported as a fault.
[[noreturn]] void Quit(int status);

}  // namespace lemma::subject

#endif  // GRADER_SUBJECT_FAULTS_H_
