load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//grader:from_commands_up"])

cc_library(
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
    deps = [
        "//grader/base:arguments",
        "//grader/base:text",
        "//grader/check:workspace",
    ],
)

cc_library(
    name = "source",
    hdrs = ["source.h"],
    deps = [
        "//grader/base:arguments",
        "//grader/check:workspace",
        "//grader/runner:kit",
    ],
)
