#include <cstdlib>

#include "grader/base/process.h"
#include "grader/commands/commands.h"

namespace lemma {

absl::StatusOr<ExitStatus> RunTest(const Workspace& workspace,
                                   const Arguments& arguments) {
  constexpr int kBazelTestsFailed = 3;
  if (workspace.prebuilt())
    return absl::InvalidArgumentError(
        "the tests run in a checkout, not in an installed copy");
  const char* folder = std::getenv("LEMMA_WORKSPACE");
  Launch launch = {
      .argv = {"bazel", "test", "--keep_going", "--"},
      .folder = folder != nullptr ? folder : workspace.root().c_str()};
  launch.argv.insert(launch.argv.end(), arguments.operands().begin(),
                     arguments.operands().end());
  if (arguments.operands().empty()) launch.argv.emplace_back("//...");
  ASSIGN_OR_RETURN(Process bazel, Process::Start(launch));
  const int status = bazel.Wait();
  if (status != 0 && status != kBazelTestsFailed)
    return absl::InternalError("the tests could not be built or run");
  return status == 0 ? kSuccess : kNotFullMarks;
}

}  // namespace lemma
