load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(
    name = "quickselect",
    shared_headers = ["//exercises/randomized:key.h"],
)
