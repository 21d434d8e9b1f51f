#include "grader/audit/audit.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "grader/audit/completeness.h"
#include "grader/audit/known_solution.h"
#include "grader/audit/recorded_curves.h"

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

std::string Problem(const KnownSolution& solution,
                    const ExerciseResult& result) {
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
      return RejectionProblem(solution, result);
    default:
      return result.verdict == Verdict::kPassed
                 ? ""
                 : absl::StrCat("loses marks with seed ", result.seed);
  }
}

Finding Examine(const Workspace& workspace, const Exercise& exercise,
                const KnownSolution& solution, const AuditOptions& options) {
  CheckOptions check = options.check;
  if (solution.kind == KnownSolution::kRejected) {
    for (const ExpectedVerdict& expected : solution.expected)
      check.only.push_back(expected.property);
  }
  const bool right = solution.kind == KnownSolution::kReference ||
                     solution.kind == KnownSolution::kAccepted;
  const auto results = CheckSeeds(workspace, exercise, solution.source, check,
                                  right ? static_cast<int>(options.seeds) : 1);
  if (!results.ok())
    return Finding{solution.name, std::string{results.status().message()}};
  Finding finding;
  for (const ExerciseResult& result : *results) {
    finding = {solution.name, Problem(solution, result), result};
    if (!finding.problem.empty()) break;
  }
  return finding;
}

}  // namespace

absl::Status Audit(const Workspace& workspace, const Exercise& exercise,
                   const AuditOptions& options,
                   const std::function<void(const Finding&)>& report) {
  ASSIGN_OR_RETURN(const std::vector<KnownSolution> solutions,
                   LoadKnownSolutions(workspace.root(), exercise));
  bool examined_any = false;
  for (const KnownSolution& solution : solutions) {
    const auto names_it = [&solution](const std::string& name) {
      return solution.name == name || solution.name.starts_with(name + "/");
    };
    if (!options.only.empty() &&
        std::none_of(options.only.begin(), options.only.end(), names_it))
      continue;
    examined_any = true;
    const Finding finding = Examine(workspace, exercise, solution, options);
    report(finding);
    if (solution.kind != KnownSolution::kReference || !finding.result) continue;
    if (options.record_curves)
      RETURN_IF_ERROR(
          RecordCurves(workspace.root(), exercise, *finding.result));
    if (options.only.empty()) {
      const std::vector<std::string> missing =
          MissingParts(workspace.root(), exercise, solutions, *finding.result);
      report({"parts",
              missing.empty() ? "" : "lacks " + absl::StrJoin(missing, "; ")});
    }
  }
  if (!examined_any)
    return absl::NotFoundError(exercise.id + " has no solution " +
                               absl::StrJoin(options.only, " or "));
  return absl::OkStatus();
}

}  // namespace lemma
