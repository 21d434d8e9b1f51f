load("@rules_cc//cc:defs.bzl", "cc_test")
load("//grader/properties:defs.bzl", "lemma_properties")

lemma_properties()

cc_test(
    name = "strings_test",
    size = "small",
    srcs = ["strings_test.cc"],
    deps = [
        ":cases",
        "@system//:gtest_main",
    ],
)
