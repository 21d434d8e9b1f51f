load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")

package(default_visibility = ["//grader:from_class_up"])

cc_library(
    name = "checker",
    srcs = ["checker.cc"],
    hdrs = ["checker.h"],
    deps = [
        "//grader/base:digest",
        "//grader/check",
    ],
)

cc_library(
    name = "store",
    srcs = ["store.cc"],
    hdrs = ["store.h"],
    deps = [
        "//grader/base",
        "//grader/check",
        "//grader/class/results:records",
    ],
)

cc_library(
    name = "progress",
    srcs = ["progress.cc"],
    hdrs = ["progress.h"],
    deps = ["//grader/base"],
)

cc_library(
    name = "shards",
    srcs = ["shards.cc"],
    hdrs = ["shards.h"],
    deps = [
        ":store",
        "//grader/class/results:publisher",
    ],
)

cc_library(
    name = "grade_class",
    srcs = [
        "grade_class.cc",
        "marker.cc",
        "marker.h",
    ],
    hdrs = ["grade_class.h"],
    deps = [
        ":checker",
        ":progress",
        ":shards",
        ":store",
        "//grader/class/intake",
        "//grader/class/results:publisher",
        "//grader/class/setup:lateness",
        "//grader/class/setup:roster",
    ],
)

cc_library(
    name = "test_support",
    testonly = True,
    srcs = ["test_support.cc"],
    hdrs = ["test_support.h"],
    data = [
        "//exercises:course.json",
        "//exercises/matching/kmp:files",
        "//exercises/probability/shuffle:files",
    ],
    deps = [
        "//grader/check",
        "//grader/class/formats:csv",
        "@system//:archive",
        "@system//:gtest_main",
    ],
)

cc_test(
    name = "grade_class_test",
    size = "small",
    srcs = ["grade_class_test.cc"],
    deps = [
        ":grade_class",
        ":test_support",
    ],
)

cc_test(
    name = "end_to_end_test",
    size = "large",
    srcs = ["end_to_end_test.cc"],
    data = [
        "//exercises/matching/kmp:judge",
        "//exercises/probability/shuffle:judge",
        "//grader/commands:lemma",
        "//grader/commands/class:main",
        "//samples",
    ],
    deps = [
        ":checker",
        ":test_support",
        "//grader/class/results:records",
    ],
)
