load("@rules_cc//cc:defs.bzl", "cc_library")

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

# The runner, their only user, compiles these with its own sources.
exports_files(
    [
        "landlock.cc",
        "sandbox.cc",
    ],
    visibility = ["//grader/runner:__pkg__"],
)

cc_library(
    name = "headers",
    hdrs = [
        "landlock.h",
        "sandbox.h",
    ],
    visibility = ["//grader/runner:__pkg__"],
    deps = [
        ":syscall_filter",
        "//grader/base",
    ],
)
