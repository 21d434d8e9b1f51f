load("@rules_cc//cc:defs.bzl", "cc_library")

exports_files(["network.h"])

cc_library(
    name = "network",
    hdrs = ["network.h"],
    visibility = ["//visibility:public"],
)
