#include <iostream>

#include "grader/base/text.h"
#include "grader/check/progress.h"
#include "grader/commands/student/commands.h"
#include "grader/student/hints.h"

namespace lemma {

absl::StatusOr<ExitStatus> RunHint(const Workspace& workspace,
                                   const Arguments& arguments) {
  ASSIGN_OR_RETURN(const Exercise exercise,
                   NamedOrCurrent(workspace, arguments.operands()));
  ASSIGN_OR_RETURN(const std::string hint, NextHint(workspace, exercise));
  std::cout << Printable(hint);
  return kSuccess;
}

}  // namespace lemma
