load("//grader:defs.bzl", "lemma_solutions")

lemma_solutions(name = "mod_prime_hash")
