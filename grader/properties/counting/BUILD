load("//grader/properties:defs.bzl", "lemma_properties")

lemma_properties(case_deps = [
    "//exercises/counting:count",
    "@system//:gmp",
])
