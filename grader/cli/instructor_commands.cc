#include "grader/cli/command.h"

namespace lemma {

std::vector<Command> InstructorCommands() {
  return {
      {.name = "grade",
       .operands = "PATH",
       .summary = "grade a class, from a folder or an LMS's download",
       .options =
           {{"out", "DIR", "where the results go; a second run resumes there"},
            {"exercises", "A,B",
             "grade these (default: all that anyone began)"},
            {"assignment", "FILE", "exercises, points, seed and due date"},
            {"roster", "FILE", "also list those who handed in nothing"},
            {"worksheet", "FILE", "fill in this Moodle grading worksheet"},
            {"seed", "N", "the secret seed (default: random, kept in DIR)"},
            {"jobs", "N", "files at a time (default: one per processor)"},
            {"shard", "I/N", "grade only part I of N, for merge"},
            {"unconfined", "", "go on even if the sandbox cannot hide files"}},
       .examples = {"grade samples/class --out results",
                    "grade submissions.zip --assignment hw1.yaml --roster "
                    "roster.csv --out results"},
       .program = "class"},
      {.name = "merge",
       .operands = "DIR...",
       .summary = "join the results of grade --shard",
       .options = {{"out", "DIR", "where the joined results go"},
                   {"worksheet", "FILE",
                    "fill in this Moodle grading worksheet"}},
       .examples = {"merge part1 part2 --out results"},
       .program = "class"},
      {.name = "similarity",
       .operands = "PATH",
       .summary = "show the passages that students' files have in common",
       .options = {{"out", "DIR",
                    "where similarity.html and similarity.csv go"},
                   {"exercises", "A,B",
                    "compare these (default: all that anyone began)"},
                   {"threshold", "N",
                    "flag pairs that share N percent (default 50)"}},
       .examples = {"similarity submissions.zip --out results",
                    "similarity clones --exercises kmp --out results"},
       .program = "similarity"},
      {.name = "handout",
       .operands = "DIR",
       .summary = "write the students' repository",
       .options = {{"exercises", "A,B", "just these exercises or units"}},
       .examples = {"handout ../course",
                    "handout ../week3 --exercises prefix_function,kmp"},
       .program = "handout"},
  };
}

}  // namespace lemma
