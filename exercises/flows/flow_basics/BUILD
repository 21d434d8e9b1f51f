load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(
    name = "flow_basics",
    shared_headers = ["//exercises/flows:network.h"],
)
