// Checks an exercise as a whole: that it is complete, and that its properties
// give every known solution the verdict that it should get.

#ifndef GRADER_APP_AUTHOR_AUDIT_AUDIT_H_
#define GRADER_APP_AUTHOR_AUDIT_AUDIT_H_

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "grader/host/check/check.h"

namespace lemma {

struct AuditOptions {
  CheckOptions check;
  std::size_t jobs = 1;     // solutions at a time
  std::uint64_t seeds = 1;  // for the right solutions
  // Solutions' names, or "accepted" or "rejected"; all if empty.
  std::vector<std::string> only;
  bool record_curves = false;
  // Rejected solutions meet every property, and not just those that they name.
  bool whole_scores = false;
  bool searches_right = true;  // the reference and accepted/

  std::size_t mutants = 50;
};

struct Finding {
  std::string subject;  // a solution's name, or "parts"
  std::string problem;  // empty if all is as it should be
  std::optional<ExerciseResult> result;
  std::string remark;
};

using Report = std::function<void(const Finding&)>;

absl::Status Audit(const Workspace& workspace, const Exercise& exercise,
                   const AuditOptions& options, const Report& report);

}  // namespace lemma

#endif  // GRADER_APP_AUTHOR_AUDIT_AUDIT_H_
