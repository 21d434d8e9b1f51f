load("@rules_cc//cc:defs.bzl", "cc_library")
load("//grader:together.bzl", "UNOPTIMIZED")

package(default_visibility = ["//grader:from_class_up"])

cc_library(
    name = "progress",
    srcs = ["progress.cc"],
    hdrs = ["progress.h"],
    copts = UNOPTIMIZED,
    deps = [
        "//grader/base:digest",
        "//grader/check",
        "//grader/course:stub",
        "//grader/result:json",
    ],
)

cc_library(
    name = "hints",
    srcs = ["hints.cc"],
    hdrs = ["hints.h"],
    deps = [":progress"],
)

cc_library(
    name = "curves",
    srcs = ["curves.cc"],
    hdrs = ["curves.h"],
    deps = [
        "//grader/result",
        "@system//:abseil",
    ],
)
