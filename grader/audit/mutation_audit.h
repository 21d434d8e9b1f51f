// Measures an exercise's properties by the mutants of its reference that they
// catch.

#ifndef GRADER_AUDIT_MUTATION_AUDIT_H_
#define GRADER_AUDIT_MUTATION_AUDIT_H_

#include "grader/audit/audit.h"

namespace lemma {

// Mutants that do not compile are not counted.
struct MutationScore {
  int caught = 0;
  int excused = 0;  // survivors that survivors.txt shows to meet the contract
  int escaped = 0;
};

// Adds to the score, and reports each survivor.
absl::Status AuditMutants(const Workspace& workspace, const Exercise& exercise,
                          const CheckOptions& options,
                          const std::function<void(const Finding&)>& report,
                          MutationScore& score);

}  // namespace lemma

#endif  // GRADER_AUDIT_MUTATION_AUDIT_H_
