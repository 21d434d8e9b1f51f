load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")
load("//grader:together.bzl", "together_library")

package(default_visibility = ["//grader:from_engine_up"])

cc_library(
    name = "show",
    srcs = ["show.cc"],
    hdrs = ["show.h"],
    deps = [
        "//grader/result",
        "//grader/wire:codec",
    ],
)

cc_library(
    name = "shrink",
    srcs = ["shrink.cc"],
    hdrs = ["shrink.h"],
    deps = ["//grader/wire:codec"],
)

together_library(
    name = "engine",
    srcs = [
        "cost.cc",
        "judge.cc",
        "minimize.cc",
        "property.cc",
        "replay.cc",
    ],
    hdrs = [
        "cases.h",
        "claim.h",
        "cost.h",
        "expect.h",
        "judge.h",
        "property.h",
        "replay.h",
    ],
    deps = [
        ":show",
        ":shrink",
        ":statistics",
        "//grader/base:text",
        "//grader/runner",
        "//grader/subject:probe",
        "//grader/wire:protocol",
        "//grader/wire:rng",
    ],
)

cc_library(
    name = "statistics",
    srcs = ["statistics.cc"],
    hdrs = ["statistics.h"],
    deps = ["@system//:boost_math"],
)

cc_library(
    name = "chance",
    srcs = ["chance.cc"],
    hdrs = ["chance.h"],
    deps = [
        ":engine",
        ":statistics",
        "@system//:gmp",
    ],
)

cc_test(
    name = "engine_test",
    size = "small",
    srcs = [
        "shrink_test.cc",
        "statistics_test.cc",
    ],
    deps = [
        ":show",
        ":shrink",
        ":statistics",
        "@system//:gtest_main",
    ],
)
