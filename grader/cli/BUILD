load("@rules_cc//cc:defs.bzl", "cc_library")
load("//grader:together.bzl", "UNOPTIMIZED", "together_library")

package(default_visibility = ["//grader:from_commands_up"])

together_library(
    name = "cli",
    srcs = [
        "author_commands.cc",
        "dispatch.cc",
        "help.cc",
        "instructor_commands.cc",
        "student_commands.cc",
    ],
    hdrs = [
        "command.h",
        "dispatch.h",
        "help.h",
    ],
    copts = UNOPTIMIZED,
    deps = [
        "//grader/base",
        "//grader/base:text",
        "//grader/check",
    ],
)

cc_library(
    name = "source",
    hdrs = ["source.h"],
    deps = [
        "//grader/base",
        "//grader/check",
        "//grader/runner",
    ],
)
