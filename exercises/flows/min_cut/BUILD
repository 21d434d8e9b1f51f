load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(
    name = "min_cut",
    shared_headers = ["//exercises/flows:network.h"],
)
