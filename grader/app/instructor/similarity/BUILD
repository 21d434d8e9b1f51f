load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library", "cc_test")

package(default_visibility = ["//grader:from_app_up"])

cc_library(
    name = "tokens",
    srcs = ["tokens.cc"],
    hdrs = ["tokens.h"],
    deps = ["//grader/base:lexer"],
)

cc_library(
    name = "compare",
    srcs = [
        "clusters.cc",
        "compare.cc",
        "evidence.cc",
        "gram_index.cc",
        "grams.cc",
        "passages.cc",
    ],
    hdrs = [
        "clusters.h",
        "compare.h",
        "evidence.h",
        "gram_index.h",
        "grams.h",
        "passages.h",
    ],
    deps = [
        ":tokens",
        "@system//:abseil",
    ],
)

cc_library(
    name = "similarity",
    srcs = [
        "page.cc",
        "survey.cc",
    ],
    hdrs = [
        "page.h",
        "survey.h",
    ],
    deps = [
        ":compare",
        "//grader/app/instructor/class/formats:csv",
        "//grader/app/instructor/class/intake:student",
        "//grader/app/instructor/report:page",
        "//grader/base:text",
        "//grader/host/check",
    ],
)

cc_library(
    name = "disguise",
    srcs = ["disguise.cc"],
    hdrs = ["disguise.h"],
    deps = [":tokens"],
)

cc_library(
    name = "sample_code",
    hdrs = ["sample_code.h"],
    deps = ["//grader/wire:rng"],
)

cc_binary(
    name = "measure",
    srcs = [
        "measure.cc",
        "speed.cc",
        "speed.h",
    ],
    deps = [
        ":compare",
        ":disguise",
        ":sample_code",
        ":similarity",
        "//grader/app/author/audit:known_solution",
        "//grader/app/instructor/class/intake",
    ],
)

cc_test(
    name = "similarity_test",
    size = "small",
    srcs = [
        "compare_test.cc",
        "survey_test.cc",
        "tokens_test.cc",
    ],
    deps = [
        ":disguise",
        ":sample_code",
        ":similarity",
        "@system//:gtest_main",
    ],
)

cc_binary(
    name = "main",
    srcs = ["main.cc"],
    visibility = ["//grader:from_app_up"],
    deps = [
        "//grader/app/cli",
        "//grader/app/instructor/class/intake",
        "//grader/app/instructor/similarity",
    ],
)
