load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(
    name = "residual",
    shared_headers = ["//exercises/flows:network.h"],
)
