load("//grader:together.bzl", "together_library")

together_library(
    name = "check",
    srcs = glob(["*.cc"]),
    hdrs = glob(["*.h"]),
    visibility = ["//grader:from_check_up"],
    deps = [
        "//grader/base",
        "//grader/course",
        "//grader/result:json",
        "//grader/runner",
    ],
)
