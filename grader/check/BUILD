load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//grader:from_check_up"])

cc_library(
    name = "workspace",
    srcs = ["workspace.cc"],
    hdrs = ["workspace.h"],
    deps = [
        "//grader/base:files",
        "//grader/base:process",
        "//grader/course",
    ],
)

cc_library(
    name = "check",
    srcs = ["check.cc"],
    hdrs = ["check.h"],
    deps = [
        ":workspace",
        "//grader/result:json",
        "//grader/runner:kit",
    ],
)
