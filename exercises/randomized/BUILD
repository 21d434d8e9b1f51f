load("@rules_cc//cc:defs.bzl", "cc_library")

exports_files(["key.h"])

cc_library(
    name = "key",
    hdrs = ["key.h"],
    visibility = ["//visibility:public"],
)
