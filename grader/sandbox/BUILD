load("@rules_cc//cc:defs.bzl", "cc_library")
load("//grader:together.bzl", "UNOPTIMIZED", "together_library")

package(default_visibility = ["//grader:from_runner_up"])

cc_library(
    name = "syscall_filter",
    srcs = ["syscall_filter.cc"],
    hdrs = ["syscall_filter.h"],
    deps = [
        "//grader/base:descriptor",
        "@system//:seccomp",
    ],
)

together_library(
    name = "sandbox",
    srcs = [
        "landlock.cc",
        "landlock.h",
        "sandbox.cc",
    ],
    hdrs = ["sandbox.h"],
    copts = UNOPTIMIZED,
    deps = [
        ":syscall_filter",
        "//grader/base",
        "//grader/base:descriptor",
    ],
)
