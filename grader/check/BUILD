load("//grader:together.bzl", "UNOPTIMIZED", "together_library")

together_library(
    name = "check",
    srcs = glob(["*.cc"]),
    hdrs = glob(["*.h"]),
    copts = UNOPTIMIZED,
    visibility = ["//grader:from_check_up"],
    deps = [
        "//grader/base",
        "//grader/base:digest",
        "//grader/base:text",
        "//grader/result:json",
        "//grader/runner",
    ],
)
