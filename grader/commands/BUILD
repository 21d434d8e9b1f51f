load("@rules_cc//cc:defs.bzl", "cc_binary")

cc_binary(
    name = "lemma",
    srcs = ["main.cc"],
    visibility = ["//visibility:public"],
    deps = ["//grader/cli"],
)
