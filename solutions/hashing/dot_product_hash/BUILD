load("//grader:defs.bzl", "lemma_solutions")

lemma_solutions(name = "dot_product_hash")
