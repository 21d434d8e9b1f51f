load("@rules_cc//cc:defs.bzl", "cc_test")
load("//grader/properties:defs.bzl", "lemma_properties")

lemma_properties(input_deps = ["//exercises/probability:rational"])

cc_test(
    name = "rational_test",
    size = "small",
    srcs = ["rational_test.cc"],
    deps = [
        ":inputs",
        "@system//:gtest_main",
    ],
)
