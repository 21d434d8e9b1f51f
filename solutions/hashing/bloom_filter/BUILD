load("//grader:defs.bzl", "lemma_solutions")

lemma_solutions(name = "bloom_filter")
