load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(
    name = "arrangements",
    shared_headers = ["//exercises/counting:count.h"],
)
