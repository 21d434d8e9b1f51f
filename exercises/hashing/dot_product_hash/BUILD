load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(name = "dot_product_hash")
