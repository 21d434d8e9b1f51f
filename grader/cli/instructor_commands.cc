#include "grader/cli/command.h"

namespace lemma {

std::vector<Command> InstructorCommands() { return {}; }

}  // namespace lemma
