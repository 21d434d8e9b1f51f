// A student's file, compiled in the sandbox.

#ifndef GRADER_HOST_SUBMISSION_SUBMISSION_H_
#define GRADER_HOST_SUBMISSION_SUBMISSION_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/host/submission/diagnostics.h"
#include "grader/host/submission/judge_files.h"
#include "grader/host/submission/symbols.h"

namespace lemma {

// Every error status here is a fault of the machine. The student's errors are
// in error().
class Submission {
 public:
  static absl::StatusOr<Submission> Compile(const JudgeFiles& judge_files,
                                            std::string_view source);

  const std::optional<CompileError>& error() const { return error_; }
  Path object() const { return scratch_.path() / "submission.so"; }
  // The source that stands in for functions which the file leaves out, if any.
  std::optional<Path> stand_ins() const;
  const SourceText& source() const { return source_; }

  // Call when the loader misses a symbol. If the file only leaves out functions
  // of the header, the object is made anew, and in it they are not started.
  // Otherwise error() says what is wrong.
  absl::Status SupplyMissing(const std::string& symbol);

  // The innermost line of the student's file among the frames of a fault, or 0.
  absl::StatusOr<int> Line(const std::vector<std::uint64_t>& frames) const;
  // The same for each of several stacks.
  absl::StatusOr<std::vector<int>> Lines(
      const std::vector<std::vector<std::uint64_t>>& stacks) const;

  // Compiles the file once more, for the warnings that point at bugs.
  absl::StatusOr<std::vector<Warning>> Warnings() const;

 private:
  Submission(JudgeFiles judge_files, ScratchFolder scratch,
             std::string_view source)
      : judge_files_(std::move(judge_files)),
        scratch_(std::move(scratch)),
        source_(source) {}

  std::string source_name() const { return judge_files_.id() + ".cc"; }
  absl::Status CopyHeaders() const;
  absl::StatusOr<Captured> RunTool(std::vector<std::string> argv,
                                   std::vector<Path> inputs = {}) const;
  // The output of a tool that has no reason to fail.
  absl::StatusOr<std::string> AskTool(std::vector<std::string> argv,
                                      std::vector<Path> inputs = {}) const;
  absl::StatusOr<Symbols> SymbolsOf(const Path& file) const;
  std::vector<std::string> CompilerCommand() const;
  absl::StatusOr<Captured> RunCompiler(
      const std::vector<std::string>& argv) const;
  // Makes the object. A failure that it returns is the file's own.
  absl::StatusOr<Captured> Build(const std::vector<std::string>& files) const;

  JudgeFiles judge_files_;
  ScratchFolder scratch_;
  SourceText source_;
  bool with_prelude_ = true;
  bool has_stand_ins_ = false;
  std::optional<CompileError> error_;
};

}  // namespace lemma

#endif  // GRADER_HOST_SUBMISSION_SUBMISSION_H_
