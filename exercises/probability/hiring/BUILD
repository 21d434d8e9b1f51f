load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(
    name = "hiring",
    shared_headers = ["//exercises/probability:rational.h"],
)
