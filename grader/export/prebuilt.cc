#include "grader/export/prebuilt.h"

#include "grader/check/check.h"
#include "grader/check/stub.h"

namespace lemma {
namespace {

absl::Status AddKit(const Kit& kit, Parcel& parcel) {
  ASSIGN_OR_RETURN(const std::vector<Path> files, kit.Files());
  for (const Path& file : files) {
    parcel["prebuilt" / file.lexically_relative(kit.root)] = {
        file, file == kit.judge() || file == kit.shared("driver")};
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Parcel> PrebuiltCourse(
    const Workspace& workspace, const std::vector<Exercise>& exercises,
    const std::vector<std::string>& programs) {
  RETURN_IF_ERROR(workspace.Build(programs));
  RETURN_IF_ERROR(workspace.BuildJudges(exercises));
  Parcel parcel = {
      {"exercises/course.json", {workspace.root() / "exercises/course.json"}}};
  // All of them, so that students' files are recognised as in the whole course.
  for (const Exercise& exercise : workspace.course().exercises) {
    parcel[exercise.student_file()] = {
        FindStub(workspace.root(), exercise).value_or("")};
  }
  for (const std::string& program : programs)
    parcel["prebuilt/" + program] = {workspace.Program(program), true};
  for (const Exercise& exercise : exercises)
    RETURN_IF_ERROR(
        AddKit(KitOf(workspace, exercise, Confinement::kNone), parcel));
  return parcel;
}

absl::StatusOr<Parcel> PrebuiltLemma(const Workspace& workspace,
                                     const std::vector<Exercise>& exercises,
                                     std::vector<std::string> programs) {
  programs.insert(
      programs.end(),
      {"grader/commands/lemma", "grader/commands/class/main", kExportProgram});
  ASSIGN_OR_RETURN(Parcel parcel,
                   PrebuiltCourse(workspace, exercises, programs));
  for (const char* script : kGradescopeScripts)
    parcel[script] = {workspace.root() / script, true};
  parcel["lemma"] = {workspace.root() / "lemma", true};
  return parcel;
}

}  // namespace lemma
