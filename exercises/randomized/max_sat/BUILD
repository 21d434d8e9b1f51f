load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(name = "max_sat")
