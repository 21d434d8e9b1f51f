load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//grader/result:__pkg__"])

# Compiled with the JSON of results, so that the JSON library is instantiated once.
exports_files(["course.cc"])

cc_library(
    name = "headers",
    hdrs = ["course.h"],
    deps = ["//grader/base"],
)
