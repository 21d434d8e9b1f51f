load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(name = "perfect_hash")
