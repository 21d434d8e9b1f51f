load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")

cc_library(
    name = "search",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    copts = ["-O2"],
    visibility = ["//grader:from_engine_up"],
    deps = [
        "//grader/base:lexer",
        "//grader/engine",
        "@system//:abseil",
    ],
)

cc_test(
    name = "search_test",
    size = "small",
    srcs = ["search_test.cc"],
    deps = [
        ":search",
        "@system//:gtest_main",
    ],
)
