load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//grader:from_class_up"])

cc_library(
    name = "hints",
    srcs = ["hints.cc"],
    hdrs = ["hints.h"],
    deps = ["//grader/check"],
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
