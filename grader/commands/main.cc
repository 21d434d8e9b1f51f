#include "grader/commands/commands.h"

int main(int argc, char** argv) {
  return lemma::Dispatch(argc, argv,
                         {{"check", lemma::RunCheck},
                          {"list", lemma::RunList},
                          {"test", lemma::RunTest}});
}
