load("//grader:defs.bzl", "lemma_solutions")

lemma_solutions(name = "count_min")
