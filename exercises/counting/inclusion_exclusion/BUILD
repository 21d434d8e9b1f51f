load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(
    name = "inclusion_exclusion",
    shared_headers = ["//exercises/counting:count.h"],
)
