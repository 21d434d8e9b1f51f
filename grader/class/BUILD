load("@rules_cc//cc:defs.bzl", "cc_library")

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
        "//grader/base:files",
        "//grader/class/results:records",
    ],
)

cc_library(
    name = "progress",
    srcs = ["progress.cc"],
    hdrs = ["progress.h"],
    deps = ["//grader/class/formats:names"],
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
