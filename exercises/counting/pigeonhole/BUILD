load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(
    name = "pigeonhole",
    shared_headers = ["//exercises/counting:count.h"],
)
