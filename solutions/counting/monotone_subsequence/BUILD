load("//grader:defs.bzl", "lemma_solutions")

lemma_solutions(name = "monotone_subsequence")
