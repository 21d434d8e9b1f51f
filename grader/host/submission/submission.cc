#include "grader/host/submission/submission.h"

#include <array>
#include <cstdlib>
#include <map>

#include "absl/strings/str_cat.h"

namespace lemma {
namespace {

constexpr const char* kStandIns = "stand_ins.cc";
constexpr std::size_t kMaxAddresses = 1024;

// With these, clang's objects run on g++'s sanitizer libraries, which the
// driver has, and keep their endless loops.
constexpr std::array kClangFlags = {
    "-fno-sanitize=function", "-fno-sanitize-link-runtime", "-fno-finite-loops",
    "-fsanitize-coverage=no-prune", "-gdwarf-4"};

// The file's calls stay within it, but for those of new and delete: blocks pass
// between it and the probes, so both use the driver's.
constexpr std::array kLinkFlags = {"-shared",
                                   "-nodefaultlibs",
                                   "-Wl,-Bsymbolic",
                                   "-Wl,--export-dynamic-symbol=_Zn[wa]m*",
                                   "-Wl,--export-dynamic-symbol=_Zd[la]Pv*",
                                   "-l:libc_nonshared.a",
                                   "-lgcc"};

}  // namespace

absl::StatusOr<Submission> Submission::Compile(const JudgeFiles& judge_files,
                                               std::string_view source) {
  ASSIGN_OR_RETURN(ScratchFolder scratch, ScratchFolder::Create());
  Submission submission(judge_files, std::move(scratch), source);
  const std::string name = submission.source_name();
  RETURN_IF_ERROR(AsFault(submission.CopyHeaders()));
  RETURN_IF_ERROR(
      AsFault(WriteFile(submission.scratch_.path() / name, source)));
  ASSIGN_OR_RETURN(Captured run, submission.Build({name}));
  // The prelude declares names that the file may have taken for its own.
  if (FoundLanguageError(run)) {
    submission.with_prelude_ = false;
    ASSIGN_OR_RETURN(run, submission.Build({name}));
  }
  if (run.exit_status != 0)
    submission.error_ = FirstError(run, judge_files.id(), submission.source_);
  return submission;
}

absl::Status Submission::CopyHeaders() const {
  ASSIGN_OR_RETURN(const std::vector<Path> headers, judge_files_.Headers());
  for (const Path& header : headers) {
    ASSIGN_OR_RETURN(const std::string text,
                     ReadFile(judge_files_.root / header));
    RETURN_IF_ERROR(WriteFile(scratch_.path() / header, text));
  }
  return absl::OkStatus();
}

absl::StatusOr<Captured> Submission::RunTool(std::vector<std::string> argv,
                                             std::vector<Path> inputs) const {
  ASSIGN_OR_RETURN(Launch launch,
                   Confine(judge_files_.confinement,
                           {.argv = std::move(argv),
                            .folder = scratch_.path(),
                            .inputs = std::move(inputs),
                            .cpu_seconds = kToolCpuSeconds,
                            .address_space_bytes = kToolMemoryBytes,
                            .file_bytes = kToolFileBytes}));
  return Capture(std::move(launch),
                 {.bytes = 8 << 20, .seconds = kToolWallSeconds});
}

absl::StatusOr<std::string> Submission::AskTool(
    std::vector<std::string> argv, std::vector<Path> inputs) const {
  const std::string tool = argv[0];
  ASSIGN_OR_RETURN(Captured run, RunTool(std::move(argv), std::move(inputs)));
  if (run.exit_status == 0) return std::move(run.out);
  return absl::InternalError(absl::StrCat(tool, " failed with status ",
                                          run.exit_status, ": ",
                                          SplitLines(run.err)[0]));
}

std::vector<std::string> Submission::CompilerCommand() const {
  std::vector<std::string> argv = {judge_files_.compiler, "@compile_flags.rsp",
                                   "-fmax-errors=5", "-iquote.",
                                   "-iquote" + judge_files_.folder.string()};
  if (judge_files_.compiler.starts_with("clang"))
    argv.insert(argv.end(), kClangFlags.begin(), kClangFlags.end());
  // The prelude was precompiled by the usual compiler, and serves no other.
  if (with_prelude_ && judge_files_.compiler == kCompiler)
    argv.insert(argv.end(), {"-include", "prelude.h"});
  argv.insert(argv.end(), {"-include", "guard.h"});
  if (source_.ReplacesOperatorNew()) argv.emplace_back("-DLEMMA_REPLACES_NEW");
  // Ahead of the macro, the header's structures are laid out as in the probes.
  if (source_.TypeMacro())
    argv.insert(argv.end(), {"-include", judge_files_.id() + ".h"});
  return argv;
}

absl::StatusOr<Captured> Submission::RunCompiler(
    const std::vector<std::string>& argv) const {
  ASSIGN_OR_RETURN(Captured run, RunTool(argv, judge_files_.CompilerInputs()));
  if (run.exit_status == 0 || FoundLanguageError(run)) return run;
  if (const std::optional<std::string> trouble = MachineTrouble(run))
    return absl::InternalError(*trouble);
  return run;
}

absl::StatusOr<Captured> Submission::Build(
    const std::vector<std::string>& files) const {
  const auto command = [this](const std::vector<std::string>& sources) {
    std::vector<std::string> argv = CompilerCommand();
    argv.insert(argv.end(), sources.begin(), sources.end());
    argv.insert(argv.end(), {"-w", "-o", object().filename()});
    argv.insert(argv.end(), kLinkFlags.begin(), kLinkFlags.end());
    return argv;
  };
  ASSIGN_OR_RETURN(Captured run, RunCompiler(command(files)));
  if (run.exit_status == 0 || FoundLanguageError(run)) return run;

  // Any other failure is the file's only if a plain file compiles, and the
  // failure comes again.
  RETURN_IF_ERROR(
      AsFault(WriteFile(scratch_.path() / "control.cc",
                        "#include \"" + judge_files_.id() + ".h\"\n")));
  ASSIGN_OR_RETURN(const Captured control,
                   RunCompiler(command({"control.cc"})));
  if (control.exit_status != 0)
    return absl::InternalError("the compiler does not work: " +
                               SplitLines(control.err)[0]);
  return RunCompiler(command(files));
}

absl::StatusOr<std::vector<Warning>> Submission::Warnings() const {
  std::vector<std::string> argv = CompilerCommand();
  for (std::string& flag :
       WarningFlags(judge_files_.compiler.starts_with("clang")))
    argv.push_back(std::move(flag));
  argv.insert(argv.end(), {source_name(), "-S", "-o", "/dev/null"});
  ASSIGN_OR_RETURN(const Captured run, RunCompiler(argv));
  return ReadWarnings(run.err, source_name());
}

absl::StatusOr<Symbols> Submission::SymbolsOf(const Path& file) const {
  std::vector<std::string> argv = {"nm", "--portability", file.filename()};
  std::vector<Path> inputs;
  if (file != object()) {
    argv.emplace_back("--dynamic");
    inputs.push_back(file);
  }
  ASSIGN_OR_RETURN(const std::string listing, AskTool(argv, inputs));
  return Symbols::Read(listing);
}

std::optional<Path> Submission::stand_ins() const {
  if (!has_stand_ins_) return std::nullopt;
  return scratch_.path() / kStandIns;
}

absl::Status Submission::SupplyMissing(const std::string& symbol) {
  const std::string id = judge_files_.id();
  const absl::StatusOr<std::string> header =
      ReadFile(scratch_.path() / judge_files_.folder / (id + ".h"));
  RETURN_IF_ERROR(AsFault(header.status()));
  ASSIGN_OR_RETURN(Symbols own, SymbolsOf(object()));
  ASSIGN_OR_RETURN(const Symbols probes, SymbolsOf(judge_files_.probes()));
  ASSIGN_OR_RETURN(const Symbols driver,
                   SymbolsOf(judge_files_.shared("driver")));
  const Linkage linkage(id, source_, SourceText(*header), std::move(own),
                        probes, driver);
  error_ = linkage.Error(symbol);
  if (error_) return absl::OkStatus();
  if (std::exchange(has_stand_ins_, true))
    return absl::InternalError("cannot stand in for " + ReadableSymbol(symbol));

  RETURN_IF_ERROR(
      AsFault(WriteFile(scratch_.path() / kStandIns, linkage.StandIns())));
  ASSIGN_OR_RETURN(const Captured run, Build({source_name(), kStandIns}));
  if (run.exit_status != 0) error_ = FirstError(run, id, source_);
  return absl::OkStatus();
}

absl::StatusOr<int> Submission::Line(
    const std::vector<std::uint64_t>& frames) const {
  ASSIGN_OR_RETURN(const std::vector<int> lines, Lines({frames}));
  return lines[0];
}

absl::StatusOr<std::vector<int>> Submission::Lines(
    const std::vector<std::vector<std::uint64_t>>& stacks) const {
  std::map<std::uint64_t, int> line_at;
  std::vector<std::string> argv = {"addr2line", "--addresses",
                                   "--inlines", "--basenames",
                                   "-e",        object().filename()};
  for (const std::vector<std::uint64_t>& frames : stacks) {
    for (const std::uint64_t address : frames) {
      if (line_at.size() < kMaxAddresses && line_at.emplace(address, 0).second)
        argv.push_back(absl::StrCat(absl::Hex(address)));
    }
  }
  std::vector<int> lines(stacks.size());
  if (line_at.empty()) return lines;

  // Each address is followed by its places, the innermost first.
  ASSIGN_OR_RETURN(const std::string places, AskTool(std::move(argv)));
  std::uint64_t current = 0;
  for (const std::string& place : SplitLines(places)) {
    if (place.starts_with("0x")) {
      current = std::strtoull(place.c_str(), nullptr, 16);
    } else if (line_at[current] == 0) {
      line_at[current] = LineIn(place, source_name());
    }
  }
  for (std::size_t i = 0; i < stacks.size(); ++i) {
    for (const std::uint64_t address : stacks[i]) {
      if (lines[i] == 0) lines[i] = line_at[address];
    }
  }
  return lines;
}

}  // namespace lemma
