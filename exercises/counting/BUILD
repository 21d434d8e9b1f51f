load("@rules_cc//cc:defs.bzl", "cc_library")

exports_files(["count.h"])

cc_library(
    name = "count",
    hdrs = ["count.h"],
    visibility = ["//visibility:public"],
)
