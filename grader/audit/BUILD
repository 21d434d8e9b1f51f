load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library")

package(default_visibility = ["//grader:from_class_up"])

cc_library(
    name = "known_solution",
    srcs = ["known_solution.cc"],
    hdrs = ["known_solution.h"],
    visibility = [
        "//grader:from_class_up",
        "//solutions/traces:__pkg__",
    ],
    deps = [
        "//grader/course",
        "//grader/result",
    ],
)

cc_library(
    name = "audit",
    srcs = [
        "audit.cc",
        "completeness.cc",
        "completeness.h",
        "recorded_curves.cc",
        "recorded_curves.h",
    ],
    hdrs = ["audit.h"],
    deps = [
        ":known_solution",
        "//grader/check",
        "//grader/course:stub",
        "//grader/result:json",
    ],
)

cc_binary(
    name = "test_main",
    srcs = ["test_main.cc"],
    visibility = ["//solutions:__subpackages__"],
    deps = [
        ":audit",
        "//grader/result:text",
        "@system//:gtest",
    ],
)
