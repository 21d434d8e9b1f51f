load("//grader:together.bzl", "UNOPTIMIZED", "together_library")

together_library(
    name = "cli",
    srcs = glob(["*.cc"]),
    hdrs = glob(["*.h"]),
    copts = UNOPTIMIZED,
    visibility = ["//grader:from_commands_up"],
    deps = [
        "//grader/base",
        "//grader/check",
        "//grader/result:json",
        "//grader/result:text",
    ],
)
