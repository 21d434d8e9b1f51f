// One submission, compiled once and then held to the exercise's properties.

#ifndef GRADER_JUDGE_EXAMINATION_H_
#define GRADER_JUDGE_EXAMINATION_H_

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "grader/engine/property.h"
#include "grader/runner/student_code.h"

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
  const std::string& transcript() const {
    return code_.subjects()[0]->transcript();
  }

 private:
  Examination(Kit kit, StudentCode code)
      : kit_(std::move(kit)), code_(std::move(code)) {}

  absl::Status RunProperty(const Property& property, Subject& subject,
                           std::uint64_t seed,
                           const std::optional<Replay>& replay,
                           PropertyResult& result) const;

  Kit kit_;
  StudentCode code_;
};

}  // namespace lemma

#endif  // GRADER_JUDGE_EXAMINATION_H_
