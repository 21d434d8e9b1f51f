load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")
load("//grader:together.bzl", "together_library")

package(default_visibility = ["//grader:from_engine_up"])

together_library(
    name = "engine",
    srcs = [
        "chance.cc",
        "cost.cc",
        "judge.cc",
        "minimize.cc",
        "overruns.cc",
        "property.cc",
        "replay.cc",
        "show.cc",
        "shrink.cc",
        "trial.cc",
    ],
    hdrs = [
        "cases.h",
        "chance.h",
        "claim.h",
        "cost.h",
        "expect.h",
        "judge.h",
        "overruns.h",
        "property.h",
        "replay.h",
        "shape.h",
        "show.h",
        "shrink.h",
        "trial.h",
    ],
    deps = [
        ":oracle_work",
        ":statistics",
        "//grader/base:text",
        "//grader/base/result",
        "//grader/host/submission",
        "//grader/subject:probe",
        "//grader/wire:protocol",
        "//grader/wire:rng",
        "@system//:gmp",
    ],
)

cc_library(
    name = "uniform",
    srcs = [
        "events.cc",
        "uniform.cc",
    ],
    hdrs = [
        "events.h",
        "uniform.h",
    ],
    copts = ["-O2"],
    deps = [":engine"],
)

cc_library(
    name = "oracle_work",
    srcs = ["oracle_work.cc"],
    hdrs = ["oracle_work.h"],
    copts = ["-O2"],
    linkopts = ["-Wl,--wrap=" + name for name in [
        "memcmp",
        "__gmpz_add",
        "__gmpz_mul",
        "__gmpq_add",
        "__gmpq_sub",
        "__gmpq_mul",
        "__gmpq_div",
    ]],
    deps = [
        "//grader/wire:codec",
        "@system//:gmp",
    ],
    alwayslink = True,
)

cc_library(
    name = "statistics",
    srcs = ["statistics.cc"],
    hdrs = ["statistics.h"],
    deps = ["@system//:boost_math"],
)

cc_test(
    name = "engine_test",
    size = "small",
    srcs = [
        "events_test.cc",
        "oracle_work_test.cc",
        "shrink_test.cc",
        "statistics_test.cc",
    ],
    deps = [
        ":engine",
        ":statistics",
        ":uniform",
        "@system//:gtest_main",
    ],
)
