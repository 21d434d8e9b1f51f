// How far the student has come, kept in .lemma/progress/.

#ifndef GRADER_STUDENT_PROGRESS_H_
#define GRADER_STUDENT_PROGRESS_H_

#include <optional>
#include <string>

#include "grader/check/check.h"

namespace lemma {

struct Progress {
  std::string source_digest;  // of the file that `result` is about
  std::optional<ExerciseResult> result;
  int hints_shown = 0;
  std::string hinted_property;  // the last whose own hint was shown
};

// What cannot be read counts as no progress: checking again restores it.
Progress LoadProgress(const Workspace& workspace, const Exercise& exercise);
absl::Status SaveProgress(const Workspace& workspace, const Exercise& exercise,
                          const Progress& progress);
void RecordResult(const Workspace& workspace, const Exercise& exercise,
                  const std::string& source, const ExerciseResult& result);

struct Standing {
  enum Stage { kNotStarted, kUnchecked, kFailing, kPassed };
  Stage stage = kNotStarted;
  std::optional<ExerciseResult> result;  // of the file as it is now

  std::string name()
      const;  // "not_started", "unchecked", "failing" or "passed"
  int score() const { return result ? result->score : 0; }
};

Standing StandingOf(const Workspace& workspace, const Exercise& exercise);

// The unfinished exercise that was edited last, or else the first that is not
// started. None if all have passed.
std::optional<Exercise> CurrentExercise(const Workspace& workspace);

// The exercise of the only name, or the current one if there is no name.
absl::StatusOr<Exercise> NamedOrCurrent(const Workspace& workspace,
                                        const std::vector<std::string>& names);

// Builds the judges, and picks the sandbox, saying so if it is a fallback.
absl::StatusOr<CheckOptions> PrepareToCheck(
    const Workspace& workspace, const std::vector<Exercise>& exercises);

// The result of the student's file as it is now, checking it if need be.
absl::StatusOr<ExerciseResult> CurrentResult(const Workspace& workspace,
                                             const Exercise& exercise);

// The first property that has a counterexample, or null.
const PropertyResult* FirstFailure(const ExerciseResult& result);

}  // namespace lemma

#endif  // GRADER_STUDENT_PROGRESS_H_
