load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(
    name = "random_majority",
    shared_headers = ["//exercises/randomized:key.h"],
)
