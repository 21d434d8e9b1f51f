load("//grader/properties:defs.bzl", "lemma_properties")

lemma_properties(input_deps = [
    "//grader/subject:run_records",
    "//exercises/flows:network",
])
