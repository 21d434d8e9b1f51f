load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")

package(default_visibility = ["//grader:from_class_up"])

cc_library(
    name = "assignment",
    srcs = ["assignment.cc"],
    hdrs = ["assignment.h"],
    deps = [
        "//grader/check",
        "//grader/class/formats:dates",
        "//grader/class/formats:decode",
        "//grader/class/formats:names",
        "@system//:yaml",
    ],
)

cc_library(
    name = "pairing",
    srcs = ["pairing.cc"],
    hdrs = ["pairing.h"],
    deps = [
        "//grader/class/formats:names",
        "//grader/class/intake:student",
    ],
)

cc_library(
    name = "roster",
    srcs = ["roster.cc"],
    hdrs = ["roster.h"],
    deps = [
        ":pairing",
        "//grader/class/formats:csv",
        "//grader/class/formats:dates",
        "//grader/class/intake",
    ],
)

cc_library(
    name = "worksheet",
    srcs = ["worksheet.cc"],
    hdrs = ["worksheet.h"],
    deps = [
        ":pairing",
        "//grader/class/formats:csv",
    ],
)

cc_library(
    name = "lateness",
    srcs = ["lateness.cc"],
    hdrs = ["lateness.h"],
    deps = [
        ":assignment",
        ":pairing",
    ],
)

cc_test(
    name = "setup_test",
    size = "small",
    srcs = ["setup_test.cc"],
    deps = [
        ":lateness",
        ":roster",
        ":worksheet",
        "//grader/class:test_support",
    ],
)
