load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//grader:from_check_up"])

cc_library(
    name = "course",
    srcs = ["course.cc"],
    hdrs = ["course.h"],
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
    deps = [
        ":course",
        "//grader/base",
    ],
)
