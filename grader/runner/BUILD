load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//grader:from_runner_up"])

cc_library(
    name = "kit",
    hdrs = ["kit.h"],
    deps = [
        "//grader/base:files",
        "//grader/sandbox",
    ],
)

cc_library(
    name = "submission",
    srcs = ["submission.cc"],
    hdrs = ["submission.h"],
    deps = [
        ":kit",
        "//grader/base:text",
    ],
)

cc_library(
    name = "subject",
    srcs = ["subject.cc"],
    hdrs = ["subject.h"],
    deps = [
        ":kit",
        "//grader/base:descriptor",
        "//grader/wire:protocol",
    ],
)
