load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//grader:from_class_up"])

cc_library(
    name = "handout",
    srcs = ["handout.cc"],
    hdrs = ["handout.h"],
    deps = ["//grader/check"],
)
