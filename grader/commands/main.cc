#include "grader/cli/program.h"

int main(int argc, char** argv) { return lemma::RunProgram(argc, argv); }
