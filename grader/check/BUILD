load("//grader:together.bzl", "UNOPTIMIZED", "together_library")

together_library(
    name = "check",
    srcs = glob(["*.cc"]),
    hdrs = glob(["*.h"]),
    copts = UNOPTIMIZED,
    visibility = ["//grader:from_check_up"],
    deps = [
        "//grader/base",
        "//grader/course",
        "//grader/result:json",
        "//grader/runner",
    ],
)
