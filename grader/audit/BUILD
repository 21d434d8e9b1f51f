load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library", "cc_test")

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
        "//grader/check",
        "//grader/result",
    ],
)

cc_library(
    name = "audit",
    srcs = [
        "audit.cc",
        "completeness.cc",
        "completeness.h",
        "mutation_audit.cc",
        "recorded_curves.cc",
        "recorded_curves.h",
    ],
    hdrs = [
        "audit.h",
        "mutation_audit.h",
    ],
    deps = [
        ":known_solution",
        ":mutants",
        "//grader/check",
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

cc_library(
    name = "mutants",
    srcs = [
        "mutants.cc",
        "survivors.cc",
    ],
    hdrs = [
        "mutants.h",
        "survivors.h",
    ],
    deps = [
        "//grader/base",
        "//grader/base:digest",
    ],
)

cc_test(
    name = "audit_test",
    size = "small",
    srcs = ["audit_test.cc"],
    deps = [
        ":known_solution",
        ":mutants",
        "@system//:gtest_main",
    ],
)
