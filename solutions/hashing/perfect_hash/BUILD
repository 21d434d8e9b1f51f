load("//grader:defs.bzl", "lemma_solutions")

lemma_solutions(name = "perfect_hash")
