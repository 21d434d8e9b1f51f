load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//grader:from_class_up"])

cc_library(
    name = "benchmarks",
    srcs = [
        "check_speed.cc",
        "class_speed.cc",
        "first_check.cc",
        "stopwatch.cc",
        "stopwatch.h",
    ],
    hdrs = ["benchmarks.h"],
    deps = [
        "//grader/audit:known_solution",
        "//grader/check",
    ],
)
