load("@rules_cc//cc:defs.bzl", "cc_library")

cc_library(
    name = "steps",
    srcs = glob(["*.cc"]),
    hdrs = glob(["*.h"]),
    visibility = [
        "//grader:from_class_up",
        "//solutions/traces:__pkg__",
    ],
    deps = [
        "//grader/site:figure",
        "//grader/site:html",
        "//grader/wire:codec",
        "@system//:json",
    ],
)
