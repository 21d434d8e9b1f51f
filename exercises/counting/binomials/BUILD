load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(
    name = "binomials",
    shared_headers = ["//exercises/counting:count.h"],
)
