load("@rules_cc//cc:defs.bzl", "cc_binary")
load("//grader:together.bzl", "UNOPTIMIZED", "together_library")

cc_binary(
    name = "lemma",
    visibility = ["//visibility:public"],
    deps = [":commands"],
)

together_library(
    name = "commands",
    srcs = [
        "check.cc",
        "commands.h",
        "list.cc",
        "main.cc",
        "status.cc",
        "test.cc",
    ],
    copts = UNOPTIMIZED,
    deps = [
        "//grader/check",
        "//grader/cli",
        "//grader/cli:source",
        "//grader/result:json",
        "//grader/result:text",
    ],
)
