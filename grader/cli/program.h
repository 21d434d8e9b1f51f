// The lemma program. This header includes nothing, so main() compiles at once.

#ifndef GRADER_CLI_PROGRAM_H_
#define GRADER_CLI_PROGRAM_H_

namespace lemma {

int RunProgram(int argc, char** argv);

}  // namespace lemma

#endif  // GRADER_CLI_PROGRAM_H_
