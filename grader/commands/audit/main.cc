#include <unistd.h>

#include <iostream>

#include "grader/audit/audit.h"
#include "grader/audit/mutation_audit.h"
#include "grader/cli/dispatch.h"
#include "grader/result/text.h"

namespace lemma {
namespace {

absl::StatusOr<ExitStatus> RunAudit(const Workspace& workspace,
                                    const Arguments& arguments) {
  ASSIGN_OR_RETURN(const std::vector<Exercise> exercises,
                   workspace.course().Select(arguments.operands()));
  AuditOptions options = {.only = arguments.List("only"),
                          .record_curves = arguments.Has("record")};
  ASSIGN_OR_RETURN(options.check.seed,
                   arguments.Number("seed", options.check.seed));
  ASSIGN_OR_RETURN(options.seeds, arguments.Number("seeds", 1, 1, 1000));
  RETURN_IF_ERROR(workspace.BuildJudges(exercises));
  ASSIGN_OR_RETURN(options.check.confinement, StrongestConfinement());

  const bool colour = WantsColour(STDOUT_FILENO);
  int problems = 0;
  const auto report = [&](const Finding& finding) {
    const bool ok = finding.problem.empty();
    problems += ok ? 0 : 1;
    std::cout << "  "
              << Paint(ok ? "ok  " : "FAIL", ok ? Ink::kGood : Ink::kBad,
                       colour)
              << "  " << finding.subject << (ok ? "" : ": ") << finding.problem
              << std::endl;
    if (finding.result && (!ok || arguments.Has("verbose")))
      std::cout << ResultText(*finding.result, {.colour = colour});
  };
  MutationScore mutants;
  for (const Exercise& exercise : exercises) {
    std::cout << exercise.id << std::endl;
    RETURN_IF_ERROR(
        arguments.Has("mutate")
            ? AuditMutants(workspace, exercise, options.check, report, mutants)
            : Audit(workspace, exercise, options, report));
  }
  if (arguments.Has("mutate")) {
    std::cout << "Mutants: " << mutants.caught << " caught, " << mutants.excused
              << " meet the contract, " << mutants.escaped << " escaped\n";
  }
  std::cout << "Problems: " << problems << "\n";
  return problems == 0 ? kSuccess : kNotFullMarks;
}

}  // namespace
}  // namespace lemma

int main(int argc, char** argv) {
  return lemma::Dispatch(argc, argv, {{"audit", lemma::RunAudit}});
}
