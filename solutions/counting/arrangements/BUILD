load("//grader:defs.bzl", "lemma_solutions")

lemma_solutions(name = "arrangements")
