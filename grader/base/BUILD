load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")
load("//grader:together.bzl", "UNOPTIMIZED", "together_library")

package(default_visibility = ["//visibility:public"])

together_library(
    name = "base",
    srcs = [
        "arguments.cc",
        "files.cc",
        "process.cc",
        "status.cc",
    ],
    hdrs = [
        "arguments.h",
        "files.h",
        "in_parallel.h",
        "process.h",
        "status.h",
    ],
    copts = UNOPTIMIZED,
    deps = [
        ":descriptor",
        ":text",
        "@system//:abseil",
    ],
)

cc_library(
    name = "text",
    srcs = ["text.cc"],
    hdrs = ["text.h"],
)

cc_library(
    name = "lexer",
    srcs = ["lexer.cc"],
    hdrs = ["lexer.h"],
)

cc_library(
    name = "digest",
    srcs = ["digest.cc"],
    hdrs = ["digest.h"],
    deps = ["@system//:md"],
)

cc_library(
    name = "version",
    hdrs = ["version.h"],
)

cc_library(
    name = "descriptor",
    hdrs = ["descriptor.h"],
)

cc_test(
    name = "base_test",
    size = "small",
    srcs = ["base_test.cc"],
    deps = [
        ":base",
        ":digest",
        ":text",
        "@system//:gtest_main",
    ],
)
