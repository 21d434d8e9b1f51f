load("@rules_cc//cc:defs.bzl", "cc_binary")

cc_binary(
    name = "lemma",
    srcs = [
        "check.cc",
        "commands.h",
        "list.cc",
        "main.cc",
        "status.cc",
        "test.cc",
    ],
    visibility = ["//visibility:public"],
    deps = [
        "//grader/check",
        "//grader/cli",
        "//grader/cli:source",
        "//grader/result:json",
        "//grader/result:text",
        "//grader/student:progress",
        "@system//:json",
    ],
)
