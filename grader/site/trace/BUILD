load("@rules_cc//cc:defs.bzl", "cc_library")

cc_library(
    name = "trace",
    srcs = glob(["*.cc"]) + ["tracers.h"],
    hdrs = ["trace.h"],
    data = ["//grader/site:assets"],
    visibility = [
        "//grader:from_class_up",
    ],
    deps = [
        "//grader/check",
        "//grader/engine",
        "//grader/properties/strings:inputs",
        "//grader/runner",
        "//grader/site:html",
        "//grader/site/steps",
    ],
)
