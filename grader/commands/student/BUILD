load("@rules_cc//cc:defs.bzl", "cc_binary")

cc_binary(
    name = "main",
    srcs = glob([
        "*.cc",
        "*.h",
    ]),
    visibility = ["//grader:from_commands_up"],
    deps = [
        "//grader/check",
        "//grader/cli",
        "//grader/result:text",
        "//grader/student:curves",
        "//grader/student:hints",
        "@system//:json",
    ],
)
