load("@rules_cc//cc:defs.bzl", "cc_library")

cc_library(
    name = "submission",
    srcs = glob(["*.cc"]),
    hdrs = glob(["*.h"]),
    visibility = ["//grader:from_host_up"],
    deps = [
        "//grader/base",
        "//grader/base:lexer",
        "//grader/base/result",
        "//grader/host/sandbox",
        "//grader/wire:protocol",
    ],
)
