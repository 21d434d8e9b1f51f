load("@rules_cc//cc:defs.bzl", "cc_library")
load("//grader:together.bzl", "UNOPTIMIZED", "together_library")

package(default_visibility = ["//grader:from_check_up"])

together_library(
    name = "main",
    srcs = [
        "examination.cc",
        "examination.h",
        "main.cc",
    ],
    copts = UNOPTIMIZED,
    deps = [
        ":show_encoded",
        "//grader/base",
        "//grader/base:digest",
        "//grader/engine",
        "//grader/result:json",
        "//grader/result:text",
        "//grader/runner",
        "@system//:gtest",
    ],
)

cc_library(
    name = "show_encoded",
    srcs = ["show_encoded.cc"],
    hdrs = ["show_encoded.h"],
    deps = ["//grader/engine"],
)
