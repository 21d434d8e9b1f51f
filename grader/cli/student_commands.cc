#include "grader/cli/command.h"

namespace lemma {

std::vector<Command> StudentCommands() {
  return {
      {.name = "list",
       .summary = "show the exercises",
       .options = {{"json", "", "print one JSON object"}},
       .examples = {"list"}},
      {.name = "check",
       .operands = "ID...",
       .summary = "grade your solutions",
       .options = {{"file", "FILE", "grade this file instead"},
                   {"reference", "", "grade the reference instead"},
                   {"seed", "N", "choose other random cases (default 1)"},
                   {"replay", "VALUE",
                    "run one case from a report, and show your prints"},
                   {"json", "", "print one JSON object for each exercise"}},
       .examples = {"check kmp", "check matching",
                    "check kmp --file attempt.cc --seed 7"}},
      {.name = "trace",
       .operands = "ID",
       .summary = "draw your code's steps on its counterexample, as a page",
       .options = {{"file", "FILE", "trace this file instead"},
                   {"seed", "N", "choose other random cases (default 1)"},
                   {"replay", "VALUE", "trace one case from a report"},
                   {"out", "FILE", "the page (default .lemma/traces/ID.html)"}},
       .examples = {"trace kmp",
                    "trace residual --file attempt.cc --out attempt.html"},
       .program = "site"},
      {.name = "lectures",
       .summary = "build the lectures and tasks as a site that works offline",
       .options = {{"out", "DIR", "where to write it (default site/)"}},
       .examples = {"lectures", "lectures --out public"},
       .program = "site"},
  };
}

}  // namespace lemma
