load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(
    name = "boxes",
    shared_headers = ["//exercises/counting:count.h"],
)
