#include "grader/audit/mutation_audit.h"

#include "grader/audit/mutants.h"

namespace lemma {
namespace {

constexpr std::size_t kMutantsPerExercise = 22;

// In survivors.txt a mutant's name is followed by an indented line of argument.
std::string Excuse(const std::string& survivors, const std::string& name) {
  const std::string heading = "\n" + name + "\n  ";
  const std::size_t found = survivors.find(heading);
  if (found == std::string::npos) return "";
  const std::string rest = survivors.substr(found + heading.size());
  return rest.substr(0, rest.find('\n'));
}

}  // namespace

absl::Status AuditMutants(const Workspace& workspace, const Exercise& exercise,
                          const CheckOptions& options,
                          const std::function<void(const Finding&)>& report,
                          MutationScore& score) {
  ASSIGN_OR_RETURN(const std::string reference,
                   ReadFile(workspace.root() / exercise.reference_file()));
  const std::string survivors =
      "\n" + ReadFile(workspace.root() / exercise.solutions() / "survivors.txt")
                 .value_or("");
  CheckOptions quick = options;
  quick.stop_at_failure = true;
  for (const Mutant& mutant : MakeMutants(reference, kMutantsPerExercise)) {
    const absl::StatusOr<ExerciseResult> result =
        Check(workspace, exercise, mutant.source, quick);
    if (!result.ok()) {
      ++score.escaped;
      report({mutant.name, std::string{result.status().message()}});
    } else if (result->verdict == Verdict::kPassed) {
      const std::string excuse = Excuse(survivors, mutant.name);
      ++(excuse.empty() ? score.escaped : score.excused);
      report({mutant.name + (excuse.empty() ? "" : "\n        " + excuse),
              excuse.empty() ? "gets full marks" : ""});
    } else if (result->verdict != Verdict::kCompileError) {
      ++score.caught;
    }
  }
  return absl::OkStatus();
}

}  // namespace lemma
