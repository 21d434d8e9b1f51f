load("@rules_cc//cc:defs.bzl", "cc_binary")

cc_binary(
    name = "main",
    srcs = ["main.cc"],
    visibility = ["//grader:from_commands_up"],
    deps = [
        "//grader/check",
        "//grader/cli",
        "//grader/run",
        "//grader/run:reading",
    ],
)
