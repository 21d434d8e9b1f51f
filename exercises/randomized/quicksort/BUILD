load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(
    name = "quicksort",
    shared_headers = ["//exercises/randomized:key.h"],
)
