#include "grader/app/instructor/export/toolchain.h"

#include <array>

#include "absl/strings/ascii.h"
#include "absl/strings/str_split.h"
#include "grader/app/instructor/export/system_query.h"

namespace lemma {
namespace {

constexpr std::array kTools = {"g++",       "as",   "ld", "nm",
                               "addr2line", "true", "sh", "bwrap"};
// An editor's clangd knows a toolchain by crtbegin.o.
constexpr std::array kLinkerInputs = {
    "crti.o",    "crtn.o",   "crtbegin.o",      "crtbeginS.o",
    "crtendS.o", "libgcc.a", "libc_nonshared.a"};

// The packages that own these hold all the standard headers.
constexpr std::array kTellingHeaders = {
    "/usr/include/c++/*/vector", "/usr/lib/gcc/*/include/stdatomic.h",
    "/usr/include/stdio.h", "/usr/include/linux/errno.h"};

// The kind is "file" or "prog".
absl::StatusOr<Path> CompilerPart(const std::string& kind,
                                  const std::string& name) {
  ASSIGN_OR_RETURN(const auto lines,
                   Ask({"/usr/bin/g++", "-print-" + kind + "-name=" + name}));
  if (!Path(lines[0]).is_absolute())
    return absl::InternalError("the compiler lacks " + name);
  return Path(lines[0]).lexically_normal();
}

absl::Status AddHeaders(FileList& file_list) {
  ASSIGN_OR_RETURN(const auto owners, PackagesOf({kTellingHeaders.begin(),
                                                  kTellingHeaders.end()}));
  std::vector<std::string> argv = {"dpkg-query", "--listfiles"};
  for (const auto& [header, package] : owners) argv.push_back(package);
  ASSIGN_OR_RETURN(const auto files, Ask(argv));
  for (const std::string& file : files) {
    // The names of netfilter's headers clash on a disk that ignores case.
    // The .cc files are the sources of the module std.
    if (file.find("/include/") != std::string::npos && !file.ends_with(".cc") &&
        file.find("/netfilter") == std::string::npos && IsFile(file))
      file_list[Path(file).relative_path()] = {Path(file)};
  }
  return absl::OkStatus();
}

// ldd prints "NAME => PATH (ADDRESS)", and "PATH (ADDRESS)" for the loader.
absl::Status AddLibraries(const Path& program, FileList& file_list) {
  ASSIGN_OR_RETURN(const auto lines, Ask({"ldd", program}));
  for (const std::string& line : lines) {
    const std::vector<std::string> words =
        absl::StrSplit(absl::StripAsciiWhitespace(line), ' ');
    if (words.size() == 2 && IsFile(words[0]))
      file_list["lib/ld.so"] = {Path(words[0]), true};
    if (words.size() != 4) continue;
    if (!IsFile(words[2]))
      return absl::InternalError(program.string() + " lacks " + words[0]);
    file_list["lib/" + words[0]] = {Path(words[2])};
  }
  return absl::OkStatus();
}

// Character sets to read other encodings and names in archives, and time zones
// to read due dates.
absl::Status AddGradingData(FileList& file_list) {
  ASSIGN_OR_RETURN(const Path converters, CompilerPart("file", "gconv"));
  for (const Path& folder : {converters, Path("/usr/lib/locale/C.utf8"),
                             Path("/usr/share/zoneinfo")})
    AddTree(folder, "lib" / folder.filename(), file_list);
  std::erase_if(file_list, [](const auto& entry) {
    const std::string path = entry.first;
    return path.starts_with("lib/zoneinfo/right/") ||
           path.starts_with("lib/zoneinfo/posix/") ||
           path == "lib/zoneinfo/localtime";
  });
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<FileList> Toolchain(std::vector<Path> programs,
                                   Purpose purpose) {
  FileList file_list;
  if (purpose == Purpose::kGrading) RETURN_IF_ERROR(AddGradingData(file_list));
  for (auto& [path, file] : file_list) file.executable = false;
  const auto add_program = [&](const Path& file) {
    file_list[file.relative_path()] = {file, true};
    programs.push_back(file);
  };
  for (const char* name : kTools) add_program(Path("/usr/bin") / name);
  ASSIGN_OR_RETURN(const Path compiler_proper, CompilerPart("prog", "cc1plus"));
  add_program(compiler_proper);
  for (const char* name : kLinkerInputs) {
    ASSIGN_OR_RETURN(const Path file, CompilerPart("file", name));
    file_list[file.relative_path()] = {file};
  }
  for (const Path& program : programs)
    RETURN_IF_ERROR(AddLibraries(program, file_list));
  RETURN_IF_ERROR(AddHeaders(file_list));
  return file_list;
}

}  // namespace lemma
