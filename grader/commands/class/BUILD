load("@rules_cc//cc:defs.bzl", "cc_binary")

cc_binary(
    name = "main",
    srcs = ["main.cc"],
    visibility = ["//grader:from_class_up"],
    deps = [
        "//grader/class:grade_class",
        "//grader/cli",
    ],
)
