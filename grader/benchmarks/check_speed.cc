#include <algorithm>
#include <iostream>

#include "absl/strings/str_format.h"
#include "grader/audit/known_solution.h"
#include "grader/benchmarks/benchmarks.h"
#include "grader/benchmarks/stopwatch.h"

namespace lemma {
namespace {

constexpr int kRounds = 3;

void PrintSummary(const std::vector<double>& ratios) {
  std::cout << absl::StrFormat(
      "median ratio %.2f, worst %.2f, of %d\n", Median(ratios),
      *std::max_element(ratios.begin(), ratios.end()), ratios.size());
}

}  // namespace

absl::Status BenchmarkCheck(const Workspace& workspace,
                            const std::vector<Exercise>& exercises) {
  ASSIGN_OR_RETURN(const ScratchFolder scratch, ScratchFolder::Create());
  std::cout << absl::StrFormat("%-22s %9s %9s %6s %10s\n", "exercise",
                               "compile s", "check s", "ratio", "grader MB");
  std::vector<double> ratios;
  for (const Exercise& exercise : exercises) {
    std::vector<double> compiles;
    std::vector<double> checks;
    double megabytes = 0;
    for (int round = 0; round < kRounds; ++round) {
      ASSIGN_OR_RETURN(
          const Timing compile,
          Time(workspace.root(),
               {"g++", "-std=c++20", "-I.", "-O1", "-g1",
                "-fsanitize=address,undefined", "-shared", "-fPIC",
                exercise.reference_file(), "-o", scratch.path() / "bare.so"}));
      ASSIGN_OR_RETURN(const Timing check,
                       Time(workspace.root(),
                            {"./lemma", "check", exercise.id, "--reference"}));
      compiles.push_back(compile.seconds);
      checks.push_back(check.seconds);
      megabytes =
          std::max(megabytes, check.own_megabytes + check.judge_megabytes);
    }
    ratios.push_back(Median(checks) / Median(compiles));
    std::cout << absl::StrFormat("%-22s %9.2f %9.2f %6.2f %10.0f\n",
                                 exercise.id, Median(compiles), Median(checks),
                                 ratios.back(), megabytes)
              << std::flush;
  }
  PrintSummary(ratios);
  return absl::OkStatus();
}

absl::Status BenchmarkFailing(const Workspace& workspace,
                              const std::vector<Exercise>& exercises) {
  ASSIGN_OR_RETURN(const ScratchFolder scratch, ScratchFolder::Create());
  const Path file = scratch.path() / "attempt.cc";
  std::cout << absl::StrFormat("%-52s %8s %6s %10s\n", "solution", "check s",
                               "ratio", "grader MB");
  std::vector<double> ratios;
  for (const Exercise& exercise : exercises) {
    ASSIGN_OR_RETURN(const std::vector<KnownSolution> solutions,
                     LoadKnownSolutions(workspace.root(), exercise));
    double passing = 0;
    for (const KnownSolution& solution : solutions) {
      if (solution.kind != KnownSolution::kReference &&
          solution.kind != KnownSolution::kRejected)
        continue;
      RETURN_IF_ERROR(WriteFile(file, solution.source));
      ASSIGN_OR_RETURN(const Timing check,
                       Time(workspace.root(),
                            {"./lemma", "check", exercise.id, "--file", file},
                            kNotFullMarks));
      if (solution.kind == KnownSolution::kReference) passing = check.seconds;
      if (solution.kind == KnownSolution::kRejected)
        ratios.push_back(check.seconds / passing);
      std::cout << absl::StrFormat("%-52s %8.2f %6.2f %10.0f\n",
                                   exercise.id + " " + solution.name,
                                   check.seconds, check.seconds / passing,
                                   check.own_megabytes + check.judge_megabytes)
                << std::flush;
    }
  }
  PrintSummary(ratios);
  return absl::OkStatus();
}

}  // namespace lemma
