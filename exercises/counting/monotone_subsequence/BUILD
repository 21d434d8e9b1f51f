load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(name = "monotone_subsequence")
