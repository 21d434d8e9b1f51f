load("@rules_cc//cc:defs.bzl", "cc_library")

exports_files(["rational.h"])

cc_library(
    name = "rational",
    hdrs = ["rational.h"],
    visibility = ["//visibility:public"],
)
