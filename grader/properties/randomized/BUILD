load("//grader/properties:defs.bzl", "lemma_properties")

lemma_properties(input_deps = ["//exercises/randomized:key"])
