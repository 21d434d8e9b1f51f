load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//grader:from_check_up"])

cc_library(
    name = "main",
    srcs = [
        "examination.cc",
        "examination.h",
        "main.cc",
        "show_encoded.cc",
        "show_encoded.h",
    ],
    deps = [
        "//grader/base:arguments",
        "//grader/base:digest",
        "//grader/engine",
        "//grader/result:json",
        "//grader/result:text",
        "//grader/runner:subject",
        "//grader/runner:submission",
        "@system//:gtest",
    ],
)
