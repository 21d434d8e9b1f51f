load("//grader:together.bzl", "together_library")

together_library(
    name = "runner",
    srcs = glob(["*.cc"]),
    hdrs = glob(["*.h"]),
    visibility = ["//grader:from_runner_up"],
    deps = [
        "//grader/base",
        "//grader/sandbox",
        "//grader/wire:protocol",
    ],
)
