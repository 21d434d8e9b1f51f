load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(name = "mod_prime_hash")
