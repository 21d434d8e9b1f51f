// One submission, compiled once and then held to the exercise's properties.

#ifndef GRADER_JUDGE_EXAMINATION_H_
#define GRADER_JUDGE_EXAMINATION_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "grader/engine/property.h"
#include "grader/runner/subject.h"
#include "grader/runner/submission.h"

namespace lemma {

class Examination {
 public:
  // Up to `jobs` properties will run at a time. The results do not depend on
  // it.
  static absl::StatusOr<Examination> Begin(const Kit& kit,
                                           std::string_view source, int jobs);

  // Properties that are not in `chosen` are reported as skipped.
  absl::StatusOr<ExerciseResult> Run(const std::vector<std::string>& chosen,
                                     std::uint64_t seed,
                                     const std::optional<Replay>& replay,
                                     bool stop_at_failure = false);

  // The calls of the last replay, for the driver to make again under a
  // debugger.
  const std::string& transcript() const { return subjects_[0]->transcript(); }

 private:
  Examination(Kit kit, Submission submission,
              std::vector<std::unique_ptr<Subject>> subjects)
      : kit_(std::move(kit)),
        submission_(std::move(submission)),
        error_(submission_.error()),
        subjects_(std::move(subjects)) {}

  absl::Status RunProperty(const Property& property, Subject& subject,
                           std::uint64_t seed,
                           const std::optional<Replay>& replay,
                           PropertyResult& result) const;

  Kit kit_;
  Submission submission_;
  std::optional<CompileError> error_;
  std::vector<std::unique_ptr<Subject>> subjects_;
};

}  // namespace lemma

#endif  // GRADER_JUDGE_EXAMINATION_H_
