load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(
    name = "max_flow",
    shared_headers = ["//exercises/flows:network.h"],
)
