#include "grader/cli/program.h"

#include "grader/cli/own_commands.h"

namespace lemma {

int RunProgram(int argc, char** argv) {
  return Dispatch(argc, argv,
                  {{"", RunStatus},
                   {"check", RunCheck},
                   {"list", RunList},
                   {"test", RunTest}});
}

}  // namespace lemma
