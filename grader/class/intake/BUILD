load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")

package(default_visibility = ["//grader:from_class_up"])

cc_library(
    name = "student",
    srcs = ["source.cc"],
    hdrs = [
        "source.h",
        "student.h",
    ],
    deps = [
        "//grader/base:descriptor",
        "//grader/base:digest",
        "//grader/base:files",
    ],
)

cc_library(
    name = "intake",
    srcs = [
        "collector.cc",
        "collector.h",
        "file_names.cc",
        "file_names.h",
        "intake.cc",
        "layout.cc",
        "layout.h",
        "walk.cc",
        "walk.h",
    ],
    hdrs = ["intake.h"],
    deps = [
        ":student",
        "//grader/check:workspace",
        "//grader/class/formats:decode",
        "//grader/class/formats:names",
        "//grader/runner:kit",
        "@system//:archive",
        "@system//:yaml",
    ],
)

cc_test(
    name = "intake_test",
    size = "small",
    srcs = ["intake_test.cc"],
    deps = [
        ":intake",
        "//grader/class:test_support",
    ],
)
