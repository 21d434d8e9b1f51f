load("//grader:together.bzl", "together_library")

together_library(
    name = "runner",
    srcs = glob(["*.cc"]) + [
        "//grader/sandbox:landlock.cc",
        "//grader/sandbox:sandbox.cc",
    ],
    hdrs = glob(["*.h"]),
    visibility = ["//grader:from_runner_up"],
    deps = [
        "//grader/base",
        "//grader/sandbox:headers",
        "//grader/wire:protocol",
    ],
)
