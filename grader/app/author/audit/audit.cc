#include "grader/app/author/audit/audit.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "grader/app/author/audit/completeness.h"
#include "grader/app/author/audit/known_solution.h"
#include "grader/app/author/audit/recorded_curves.h"
#include "grader/base/in_parallel.h"

namespace lemma {
namespace {

std::string RejectionProblem(const KnownSolution& solution,
                             const ExerciseResult& result) {
  for (const auto& [name, verdict] : solution.expected) {
    for (const PropertyResult& property : result.properties) {
      if (property.name == name && property.verdict != verdict)
        return name + " should be " + Name(verdict) + ", not " +
               Name(property.verdict);
    }
  }
  const auto fails = [](const ExpectedVerdict& expected) {
    return expected.verdict != Verdict::kPassed;
  };
  return std::any_of(solution.expected.begin(), solution.expected.end(), fails)
             ? ""
             : "names no property with a \"Fails:\" line";
}

std::string Problem(const KnownSolution& solution, const ExerciseResult& result,
                    bool search_only) {
  if (result.verdict == Verdict::kCompileError) return "does not compile";
  switch (solution.kind) {
    case KnownSolution::kStub:
      return result.verdict == Verdict::kNotStarted
                 ? ""
                 : "every property should be not started";
    case KnownSolution::kConstant:
      return 10 * result.score <= result.max_score
                 ? ""
                 : "constant answers earn more than 10%";
    case KnownSolution::kRejected:
      if (!search_only) return RejectionProblem(solution, result);
      return result.verdict == Verdict::kPassed ? "the search alone misses it"
                                                : "";
    default:
      return result.verdict == Verdict::kPassed
                 ? ""
                 : absl::StrCat("loses marks with seed ", result.seed);
  }
}

absl::StatusOr<Finding> Examine(const Workspace& workspace,
                                const Exercise& exercise,
                                const KnownSolution& solution,
                                const AuditOptions& options) {
  CheckOptions check = options.check;

  check.stop_at_failure = check.search_only;
  if (solution.kind == KnownSolution::kRejected && !check.search_only &&
      !options.whole_scores) {
    for (const ExpectedVerdict& expected : solution.expected)
      check.only.push_back(expected.property);
  }
  // As in a student's check, so that properties that share state are noticed.
  if (solution.kind == KnownSolution::kReference) check.jobs = 2;
  const bool right = solution.kind == KnownSolution::kReference ||
                     solution.kind == KnownSolution::kAccepted;
  if (right && !options.searches_right) check.effort = 0;
  // Most rejected solutions are written for a listed case, and need no search.
  if (solution.kind == KnownSolution::kRejected && !check.search_only &&
      check.effort > 0) {
    CheckOptions listed = check;
    listed.effort = 0;
    ASSIGN_OR_RETURN(const ExerciseResult result,
                     Check(workspace, exercise, solution.source, listed));
    if (RejectionProblem(solution, result).empty())
      return Finding{solution.name, "", result};
  }
  ASSIGN_OR_RETURN(const auto results,
                   CheckSeeds(workspace, exercise, solution.source, check,
                              right ? static_cast<int>(options.seeds) : 1));
  Finding finding;
  for (const ExerciseResult& result : results) {
    finding = {solution.name, Problem(solution, result, check.search_only),
               result};
    if (!finding.problem.empty()) break;
  }
  return finding;
}

}  // namespace

absl::Status Audit(const Workspace& workspace, const Exercise& exercise,
                   const AuditOptions& options, const Report& report) {
  ASSIGN_OR_RETURN(std::vector<KnownSolution> solutions,
                   LoadKnownSolutions(workspace.root(), exercise));
  std::erase_if(solutions, [&options](const KnownSolution& solution) {
    const auto names_it = [&solution](const std::string& name) {
      return solution.name == name || solution.name.starts_with(name + "/");
    };
    if (options.check.search_only && solution.kind != KnownSolution::kRejected)
      return true;
    return !options.only.empty() &&
           std::ranges::none_of(options.only, names_it);
  });
  if (solutions.empty())
    return absl::NotFoundError(exercise.id + " has no solution " +
                               absl::StrJoin(options.only, " or "));

  const std::vector<Finding> findings = InParallel<KnownSolution>(
      solutions, options.jobs, [&](const KnownSolution& solution) {
        const auto finding = Examine(workspace, exercise, solution, options);
        return finding.value_or(
            Finding{solution.name, std::string{finding.status().message()}});
      });
  for (const Finding& finding : findings) report(finding);

  const std::optional<ExerciseResult>& reference = findings[0].result;
  if (solutions[0].kind != KnownSolution::kReference || !reference)
    return absl::OkStatus();
  if (options.record_curves && reference->verdict == Verdict::kPassed)
    RETURN_IF_ERROR(RecordCurves(workspace.root(), exercise, *reference));
  // The recorded curves are those of the usual compiler.
  if (options.only.empty() && options.check.compiler == kCompiler) {
    const std::vector<std::string> missing =
        MissingParts(workspace.root(), exercise, solutions, *reference);
    report({"parts",
            missing.empty() ? "" : "lacks " + absl::StrJoin(missing, "; ")});
  }
  return absl::OkStatus();
}

}  // namespace lemma
