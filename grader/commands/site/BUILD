load("@rules_cc//cc:defs.bzl", "cc_binary")

cc_binary(
    name = "main",
    srcs = ["main.cc"],
    visibility = [
        "//grader:from_class_up",
        "//solutions/traces:__pkg__",
    ],
    deps = [
        "//grader/base:text",
        "//grader/cli",
        "//grader/result:text",
        "//grader/site",
        "//grader/site/trace",
    ],
)
