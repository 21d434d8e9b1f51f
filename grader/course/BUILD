load("@rules_cc//cc:defs.bzl", "cc_library")
load("//grader:together.bzl", "UNOPTIMIZED")

package(default_visibility = ["//grader:from_check_up"])

cc_library(
    name = "course",
    srcs = ["course.cc"],
    hdrs = ["course.h"],
    copts = UNOPTIMIZED,
    deps = [
        "//grader/base",
        "//grader/base:text",
        "@system//:json",
    ],
)

cc_library(
    name = "stub",
    srcs = ["stub.cc"],
    hdrs = ["stub.h"],
    copts = UNOPTIMIZED,
    deps = [
        ":course",
        "//grader/base",
    ],
)
