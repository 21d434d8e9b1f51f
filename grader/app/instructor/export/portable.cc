#include "grader/app/instructor/export/portable.h"

#include "grader/app/instructor/export/licenses.h"
#include "grader/app/instructor/export/system_query.h"
#include "grader/host/sandbox/toolchain.h"

namespace lemma {
namespace {

bool IsProgram(const Path& path, const ListedFile& file) {
  return file.executable && path != kCarriedLoader &&
         (*path.begin() == "prebuilt" || *path.begin() == kToolchainFolder);
}

absl::Status Patch(const Path& path, std::vector<std::string> options,
                   const Path& file) {
  options.insert(options.begin(), "patchelf");
  options.push_back(file);
  ASSIGN_OR_RETURN(const Captured run, Capture({.argv = std::move(options)}));
  if (run.exit_status == 0) return absl::OkStatus();
  return absl::InternalError("patchelf failed on " + path.string() + ": " +
                             run.err.substr(0, run.err.find('\n')));
}

// `bench` is a folder that holds the carried loader.
absl::StatusOr<std::string> TiedToToolchain(const Path& path,
                                            const ListedFile& program,
                                            const Path& bench) {
  const Path copy = bench / "program";
  RETURN_IF_ERROR(program.WriteTo(copy));
  // Commands start in the user's folder, and are given to the loader by name.
  const Path libraries = Path(kCarriedLoader).parent_path();
  const Path search_path =
      path.string().starts_with("prebuilt/grader/app/")
          ? "$ORIGIN" / libraries.lexically_relative(path.parent_path())
          : libraries;
  // Given both at once, or the loader first, patchelf 0.18 makes segments
  // overlap in programs with a fixed address, such as g++'s.
  RETURN_IF_ERROR(
      Patch(path, {"--force-rpath", "--set-rpath", search_path}, copy));
  RETURN_IF_ERROR(Patch(path, {"--set-interpreter", kCarriedLoader}, copy));

  // With this variable the loader maps the program, and does not run it.
  const absl::StatusOr<Captured> trial =
      Capture({.argv = {copy},
               .folder = bench,
               .environment = {{"LD_TRACE_LOADED_OBJECTS=1"}}});
  if (!trial.ok() || trial->exit_status != 0)
    return absl::InternalError(
        path.string() + " does not load after patchelf has changed it (" +
        (trial.ok() ? "status " + std::to_string(trial->exit_status)
                    : std::string(trial.status().message())) +
        "); try another release of patchelf");
  return ReadFile(copy);
}

}  // namespace

absl::StatusOr<FileList> MadePortable(FileList copy, Purpose purpose) {
  if (!PortableRoot().empty()) {
    for (const char* folder : {kToolchainFolder, kLicensesFolder})
      AddTree(PortableRoot() / folder, folder, copy);
    return copy;
  }
  if (!IsBuiltFromDebianPackages())
    return absl::InvalidArgumentError(
        "only the compiler of Debian or Ubuntu can be carried along; make this "
        "on such a system, with its own g++");
  std::vector<Path> programs;
  for (const auto& [path, file] : copy) {
    if (IsProgram(path, file))
      programs.push_back(std::get<Path>(file.contents));
  }
  ASSIGN_OR_RETURN(FileList toolchain, Toolchain(programs, purpose));
  ASSIGN_OR_RETURN(FileList licenses, Licenses(toolchain));
  ASSIGN_OR_RETURN(const auto processor, Ask({"uname", "-m"}));
  toolchain["processor"] = {processor[0] + "\n"};
  copy.merge(licenses);
  copy.merge(MovedTo(kToolchainFolder, std::move(toolchain)));
  ASSIGN_OR_RETURN(const ScratchFolder bench, ScratchFolder::Create());
  RETURN_IF_ERROR(copy[kCarriedLoader].WriteTo(bench.path() / kCarriedLoader));
  for (auto& [path, file] : copy) {
    if (!IsProgram(path, file)) continue;
    ASSIGN_OR_RETURN(file.contents, TiedToToolchain(path, file, bench.path()));
  }
  return copy;
}

}  // namespace lemma
