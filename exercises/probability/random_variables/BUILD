load("//grader:defs.bzl", "lemma_exercise")

lemma_exercise(
    name = "random_variables",
    shared_headers = ["//exercises/probability:rational.h"],
)
