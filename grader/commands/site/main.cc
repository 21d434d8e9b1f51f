#include <iostream>

#include "grader/base/text.h"
#include "grader/cli/dispatch.h"
#include "grader/site/site.h"

namespace lemma {
namespace {

Path Assets(const Workspace& workspace) {
  return workspace.DataRoot("grader/commands/site/main") / "grader/site/assets";
}

void SayWhere(const Path& page) {
  std::cout << "Open this in a browser: "
            << Printable(
                   std::filesystem::absolute(page).lexically_normal().string())
            << "\n";
}

absl::StatusOr<ExitStatus> RunLectures(const Workspace& workspace,
                                       const Arguments& arguments) {
  const Path out = arguments.Text("out", workspace.root() / "site");
  ASSIGN_OR_RETURN(const site::Contents contents,
                   site::Contents::Load(workspace.root(), workspace.course()));
  RETURN_IF_ERROR(site::WriteSite(contents, Assets(workspace), out));
  std::cout << "Lectures: " << contents.lectures.size()
            << ". Exercises: " << contents.tasks.size() << ".\n";
  SayWhere(out / site::kHomePage);
  return kSuccess;
}

}  // namespace
}  // namespace lemma

int main(int argc, char** argv) {
  return lemma::Dispatch(argc, argv, {{"lectures", lemma::RunLectures}});
}
