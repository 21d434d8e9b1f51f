// Runs the student's own file outside the sandbox, which a debugger cannot
// enter.

#include <unistd.h>

#include <csignal>
#include <iostream>

#include "absl/strings/str_split.h"
#include "grader/app/cli/source.h"
#include "grader/app/student/tools/commands.h"
#include "grader/base/result/text.h"
#include "grader/host/check/progress.h"
#include "grader/host/sandbox/toolchain.h"
#include "grader/host/submission/student_code.h"

namespace lemma {
namespace {

absl::Status CompileForDebugging(const Workspace& workspace,
                                 const Exercise& exercise,
                                 const JudgeFiles& judge_files,
                                 std::string_view source, const Path& object) {
  ASSIGN_OR_RETURN(const StudentCode code,
                   StudentCode::Load(judge_files, source));
  // Undefined symbols are found in the driver, as in the sandbox.
  Launch compiler = ToolLaunch({kCompiler,
                                "-std=c++20",
                                "-O0",
                                "-g",
                                "-w",
                                "-fPIC",
                                "-fsigned-char",
                                "-ffp-contract=off",
                                "-fsanitize=address,undefined",
                                "-fno-sanitize=vptr",
                                "-D_GLIBCXX_ASSERTIONS",
                                "-iquote.",
                                "-iquote" + exercise.folder(),
                                "-iquote" + judge_files.root.string(),
                                "-include",
                                judge_files.shared("prelude.h"),
                                exercise.student_file(),
                                "-o",
                                object,
                                "-shared",
                                "-nodefaultlibs",
                                "-Wl,-Bsymbolic",
                                "-l:libc_nonshared.a",
                                "-lgcc"});
  if (const std::optional<Path> stand_ins = code.submission().stand_ins())
    compiler.argv.push_back(*stand_ins);
  compiler.folder = workspace.root();
  ASSIGN_OR_RETURN(const Captured run, Capture(compiler));
  return run.exit_status == 0
             ? absl::OkStatus()
             : absl::InvalidArgumentError(
                   "the file does not compile for debugging: " + run.err);
}

// The symbols of the functions of the contract that the object defines.
absl::StatusOr<std::vector<std::string>> EntryPoints(const Path& object) {
  ASSIGN_OR_RETURN(
      const Captured run,
      Capture(ToolLaunch({"nm", "--dynamic", "--portability", object})));
  std::vector<std::string> symbols;
  for (const absl::string_view line : absl::StrSplit(run.out, '\n')) {
    const std::vector<std::string> words = absl::StrSplit(line, ' ');
    if (words.size() > 1 && words[1] == "T" &&
        words[0].starts_with("_ZN5lemma"))
      symbols.push_back(words[0]);
  }
  return symbols;
}

}  // namespace

absl::StatusOr<ExitStatus> RunDebug(const Workspace& workspace,
                                    const Arguments& arguments) {
  ASSIGN_OR_RETURN(const Exercise exercise,
                   NamedOrCurrent(workspace, arguments.operands()));
  ASSIGN_OR_RETURN(const std::string source,
                   ReadSource(workspace, exercise, arguments));
  if (!Capture({.argv = {"gdb", "--version"}}).ok())
    return absl::UnavailableError(
        "debug needs gdb, which is not installed; ./lemma check ID --replay "
        "VALUE shows your prints without it");
  ASSIGN_OR_RETURN(const ScratchFolder scratch, ScratchFolder::Create());
  ASSIGN_OR_RETURN(CheckOptions options, PrepareToCheck(workspace, {exercise}));
  options.replay = arguments.Text("replay");
  options.transcript = scratch.path() / "calls";
  if (options.replay.empty()) {
    ASSIGN_OR_RETURN(const ExerciseResult result,
                     CurrentResult(workspace, exercise));
    const PropertyResult* failure = FirstFailure(result);
    if (failure == nullptr)
      return absl::InvalidArgumentError(
          exercise.id + " has no counterexample to debug: its verdict is " +
          Name(result.verdict));
    options.replay = failure->replay;
  }
  ASSIGN_OR_RETURN(const ExerciseResult replayed,
                   Check(workspace, exercise, source, options));
  std::cout << FindingsText(replayed, {.colour = WantsColour(STDOUT_FILENO)})
            << std::endl;
  if (replayed.verdict == Verdict::kCompileError) return kNotFullMarks;

  const JudgeFiles judge_files =
      JudgeFilesOf(workspace, exercise, options.confinement);
  const Path object = scratch.path() / "submission.so";
  RETURN_IF_ERROR(
      CompileForDebugging(workspace, exercise, judge_files, source, object));
  ASSIGN_OR_RETURN(const std::vector<std::string> entry_points,
                   EntryPoints(object));
  Launch gdb = {.argv = {"gdb", "--quiet"},
                .folder = workspace.root(),
                .descriptors = {0, 1, 2}};
  const auto tell = [&gdb](const std::string& command) {
    gdb.argv.insert(gdb.argv.end(), {"-ex", command});
  };
  for (const char* setting :
       {"confirm off", "pagination off", "breakpoint pending on",
        "print thread-events off"})
    tell(std::string("set ") + setting);
  tell("skip -rfunction ^std::");
  for (const std::string& symbol : entry_points) tell("break " + symbol);
  tell("run");
  gdb.argv.insert(gdb.argv.end(),
                  {"--args", judge_files.shared("driver"), object,
                   judge_files.probes(), options.transcript});

  ASSIGN_OR_RETURN(Process debugger, Process::Start(gdb));
  std::signal(SIGINT, SIG_IGN);  // Ctrl-C is for gdb
  debugger.Wait();
  return kSuccess;
}

}  // namespace lemma
