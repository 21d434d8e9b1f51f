load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")

package(default_visibility = ["//grader:from_class_up"])

filegroup(
    name = "gradescope_scripts",
    srcs = glob(["gradescope/*"]),
)

cc_library(
    name = "parcel",
    srcs = ["parcel.cc"],
    hdrs = ["parcel.h"],
    deps = [
        "//grader/base",
        "@system//:archive",
    ],
)

cc_library(
    name = "prebuilt",
    srcs = ["prebuilt.cc"],
    hdrs = ["prebuilt.h"],
    deps = [
        ":parcel",
        "//grader/check",
    ],
)

cc_library(
    name = "package",
    srcs = ["package.cc"],
    hdrs = ["package.h"],
    deps = [":prebuilt"],
)

cc_library(
    name = "bundle",
    srcs = [
        "bundle.cc",
        "toolchain.cc",
        "toolchain.h",
    ],
    hdrs = ["bundle.h"],
    deps = [
        ":prebuilt",
        "//grader/base",
        "//grader/class/setup:assignment",
    ],
)

cc_library(
    name = "scorecard",
    srcs = ["scorecard.cc"],
    hdrs = ["scorecard.h"],
    deps = [
        "//grader/base:text",
        "//grader/check",
        "//grader/class/intake:student",
        "//grader/class/setup:assignment",
        "//grader/result:text",
    ],
)

cc_library(
    name = "platforms",
    srcs = ["platforms.cc"],
    hdrs = ["platforms.h"],
    deps = [
        ":scorecard",
        "@system//:json",
    ],
)

cc_test(
    name = "platforms_test",
    size = "small",
    srcs = ["platforms_test.cc"],
    deps = [
        ":platforms",
        "@system//:gtest_main",
    ],
)
