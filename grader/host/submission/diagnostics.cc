#include "grader/host/submission/diagnostics.h"

#include <sys/resource.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "grader/base/text.h"

namespace lemma {
namespace {

constexpr std::size_t kShownOutputBytes = 4000;
constexpr std::size_t kShownMessageBytes = 300;
constexpr std::size_t kMaxWarnings = 8;
constexpr std::size_t kMaxWeakWarnings = 3;

// Libraries whose headers the machine may have, but which are not linked.
struct Library {
  const char* folder;
  const char* name;
  const char* remedy;
};
constexpr std::array<Library, 3> kUnlinkedLibraries = {{
    {"gtest/", "GoogleTest", "move your tests to another file"},
    {"gmock/", "GoogleTest", "move your tests to another file"},
    {"absl/", "Abseil", "use its counterparts, such as std::unordered_map"},
}};

bool ContainsAny(const std::string& text,
                 std::initializer_list<const char*> phrases) {
  return std::ranges::any_of(phrases, [&text](const char* phrase) {
    return absl::StrContains(text, phrase);
  });
}

// The tools' own lines, without the source that they quote.
std::vector<std::string> Remarks(const std::string& output) {
  std::vector<std::string> lines = SplitLines(output);
  std::erase_if(lines, [](const std::string& line) {
    const std::size_t bar = line.find_first_not_of(" 0123456789+");
    return bar == std::string::npos || line[bar] == '|';
  });
  return lines;
}

// The line of the file that the remark mentions, or else `otherwise`.
int MentionedLine(const std::string& remark, const std::string& file,
                  int otherwise) {
  const std::size_t mention = remark.find(file + ":");
  const int line =
      mention == std::string::npos ? 0 : LineIn(remark.substr(mention), file);
  return line != 0 ? line : otherwise;
}

// "util.h", if the remark says that it cannot be included.
std::optional<std::string> MissingHeader(const std::string& remark) {
  for (const auto& [before, after] :
       {std::pair<std::string, std::string>{"fatal error: ",
                                            ": No such file or directory"},
        {"fatal error: '", "' file not found"}}) {
    const std::size_t start = remark.find(before);
    if (start == std::string::npos || !remark.ends_with(after)) continue;
    const std::string rest = remark.substr(start + before.size());
    return rest.substr(0, rest.rfind(after));
  }
  return std::nullopt;
}

bool IsInUnlinkedLibrary(const std::string& remark) {
  const std::string file = remark.substr(0, remark.find(':'));
  return std::ranges::any_of(kUnlinkedLibraries, [&](const Library& library) {
    return absl::StrContains(file, absl::StrCat("/", library.folder));
  });
}

// Whether a tool ran into a limit, or crashed, as it does for want of stack.
bool GaveUp(const std::string& remark) {
  return ContainsAny(remark,
                     {"limit exceeded", "File too large", "out of memory",
                      "memory exhausted", "Cannot allocate memory",
                      "Segmentation fault", "internal compiler error"});
}

// The option of ulimit that keeps the tools below their stated limits, if any.
const char* LoweredLimit(bool crashed) {
  constexpr rlim_t kCompilerStackBytes = 64 << 20;  // what g++ asks for
  const auto below = [](int resource, rlim_t wanted) {
    rlimit limit{};
    getrlimit(resource, &limit);
    // The sandbox raises the others as far as it may.
    return (resource == RLIMIT_DATA ? limit.rlim_cur : limit.rlim_max) < wanted;
  };
  if (below(RLIMIT_AS, kToolMemoryBytes)) return "-v";
  if (below(RLIMIT_DATA, kToolMemoryBytes)) return "-d";
  if (below(RLIMIT_FSIZE, kToolFileBytes)) return "-f";
  if (below(RLIMIT_CPU, kToolCpuSeconds + 1)) return "-t";
  return crashed && below(RLIMIT_STACK, kCompilerStackBytes) ? "-s" : nullptr;
}

std::string ExplainMissingHeader(const std::string& header,
                                 const std::string& id) {
  return absl::StrCat(
      "there is no header ", header, " here. Only ", id,
      ".cc is graded, and it may include ", id,
      ".h and the standard library; copy what you need from a header of your "
      "own into ",
      id, ".cc");
}

// These often mean nothing, and so are shown only for want of others.
bool IsWeak(const Warning& warning) {
  return ContainsAny(warning.message,
                     {"[-Wsign-compare", "[-Wunused-variable", "[-Wshadow"});
}

}  // namespace

std::vector<std::string> SplitLines(const std::string& text) {
  return absl::StrSplit(text, '\n');
}

int LineIn(const std::string& text, const std::string& file) {
  return text.starts_with(file + ":")
             ? static_cast<int>(
                   std::strtol(&text[file.size() + 1], nullptr, 10))
             : 0;
}

bool FoundLanguageError(const Captured& run) {
  if (run.exit_status != 1) return false;
  for (const std::string& remark : Remarks(run.err)) {
    const std::size_t marker = remark.find("error: ");
    if (marker == std::string::npos) continue;
    // Others are "fatal" or "internal", or have a tool's name and no line.
    const std::string place = remark.substr(0, marker);
    if (!place.ends_with(": ")) return false;
    const std::string before = place.substr(0, place.size() - 2);
    return IsDigits(before.substr(before.rfind(':') + 1));
  }
  return false;
}

std::optional<std::string> MachineTrouble(const Captured& run) {
  const std::string killed =
      "the compiler was killed from outside; is the machine short of memory?";
  if (run.timed_out)
    return absl::StrCat("the compiler stood still for ", kToolWallSeconds,
                        " s");
  for (const std::string& remark : Remarks(run.err)) {
    if (MissingHeader(remark)) continue;
    for (const int error : {ENOSPC, EDQUOT, EIO, EROFS, EMFILE, EAGAIN}) {
      if (absl::StrContains(remark, std::strerror(error)))
        return std::string("the compiler failed: ") + std::strerror(error);
    }
    // No limit of ours ends in a signal but those that GaveUp knows.
    if (ContainsAny(remark,
                    {"signal terminated program", "terminated with signal",
                     "unable to execute command"}) &&
        !ContainsAny(remark,
                     {"limit exceeded", "Segmentation fault", "Broken pipe"}))
      return killed;
    const char* lowered =
        LoweredLimit(absl::StrContains(remark, "Segmentation fault"));
    if (GaveUp(remark) && lowered != nullptr)
      return absl::StrCat("the compiler needs more than `ulimit ", lowered,
                          "` allows here");
  }
  return run.exit_status > 128 ? std::optional(killed) : std::nullopt;
}

CompileError FirstError(const Captured& run, const std::string& id,
                        const SourceText& source) {
  CompileError error = {.output =
                            Printable(Clipped(run.err, kShownOutputBytes))};
  std::string first;
  for (const std::string& remark : Remarks(run.err)) {
    // An error inside a header is preceded by the line of the file that led
    // there.
    error.line = MentionedLine(remark, id + ".cc", error.line);
    const std::size_t marker = remark.find("error: ");
    if (marker == std::string::npos) continue;
    first = remark;
    error.message = Clipped(remark.substr(marker + std::strlen("error: ")),
                            kShownMessageBytes);
    break;
  }
  const auto library = UnlinkedLibrary(id, source);
  if (library && IsInUnlinkedLibrary(first)) {
    error.message = library->message;
    error.line = library->line;
  } else if (const auto header = MissingHeader(first)) {
    error.message =
        library && library->line == error.line
            ? library->message
            : ExplainMissingHeader(Clipped(*header, kShownMessageBytes), id);
  } else if (!FoundLanguageError(run) &&
             (first.empty() || std::ranges::any_of(Remarks(run.err), GaveUp))) {
    error.line = 0;
    error.message = absl::StrCat(
        "the compiler gave up: it may use ", kToolCpuSeconds, " s, ",
        kToolMemoryBytes >> 30, " GiB of memory and files of ",
        kToolFileBytes >> 20, " MiB");
  } else {
    if (error.message.starts_with("ambiguating new declaration"))
      error.message = "the return type differs from the one in " + id +
                      ".h; keep the header's signature";
    // The compiler points at a macro that had a part in the error.
    const auto macro = source.TypeMacro();
    if (macro &&
        (absl::StrContains(run.err, absl::StrCat(".cc:", macro->line, ":")) ||
         ContainsAny(first, {"ambiguating", "must return", "conflicting",
                             "no declaration matches", "override"})))
      error.message += BlameTypeMacro(source);
  }
  error.message = Printable(error.message);
  return error;
}

std::optional<CompileError> UnlinkedLibrary(const std::string& id,
                                            const SourceText& source) {
  for (const auto& [folder, name, remedy] : kUnlinkedLibraries) {
    if (const auto include = source.Include(folder)) {
      return CompileError{
          absl::StrCat(id, ".cc uses ", name,
                       ", but only the standard library is linked; remove the "
                       "#include, and ",
                       remedy),
          include->line};
    }
  }
  return std::nullopt;
}

std::string BlameTypeMacro(const SourceText& source) {
  const auto macro = source.TypeMacro();
  return macro ? absl::StrCat(". The macro `",
                              Clipped(macro->text, kShownMessageBytes),
                              "` on line ", macro->line,
                              " changes the types in the declarations below "
                              "it; remove it")
               : "";
}

std::vector<std::string> WarningFlags(bool clang) {
  std::vector<std::string> flags = {"-Wall", "-Wextra"};
  for (const char* matter_of_style :
       {"unused-parameter", "unused-function", "unused-label",
        "unused-local-typedefs", "missing-field-initializers",
        "unknown-pragmas", "ignored-qualifiers", "deprecated-copy",
        "deprecated-declarations"})
    flags.push_back(std::string("-Wno-") + matter_of_style);
  if (clang) return flags;
  // The sanitizers make for false warnings. The precompiled prelude needs only
  // their macro.
  flags.insert(flags.end(),
               {"-fno-sanitize=all", "-D__SANITIZE_ADDRESS__=1",
                "-fno-sanitize-coverage=trace-pc,trace-cmp", "-g0",
                "-Wshadow=local", "-Wduplicated-cond", "-Wlogical-op"});
  return flags;
}

std::vector<Warning> ReadWarnings(const std::string& output,
                                  const std::string& file) {
  const std::string marker = ": warning: ";
  std::vector<Warning> warnings;
  int caller = 0;  // the line into which a library's code was inlined
  for (const std::string& remark : Remarks(output)) {
    if (caller == 0 && absl::StrContains(remark, "inlined from"))
      caller = MentionedLine(remark, file, 0);
    const std::size_t found = remark.find(marker);
    if (found == std::string::npos) continue;
    Warning warning = {LineIn(remark, file),
                       Printable(Clipped(remark.substr(found + marker.size()),
                                         kShownMessageBytes))};
    if (warning.line == 0 && absl::StrContains(remark, "uninitialized]"))
      warning.line = caller;
    caller = 0;
    if (warning.line > 0 && warnings.size() < 100 * kMaxWarnings &&
        std::ranges::count(warnings, warning) == 0)
      warnings.push_back(warning);
  }
  const bool all_weak = std::ranges::all_of(warnings, IsWeak);
  if (!all_weak) std::erase_if(warnings, IsWeak);
  warnings.resize(
      std::min(warnings.size(), all_weak ? kMaxWeakWarnings : kMaxWarnings));
  std::ranges::stable_sort(warnings, {}, &Warning::line);
  return warnings;
}

}  // namespace lemma
