load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//visibility:public"])

filegroup(
    name = "header_files",
    srcs = glob(["*.h"]),
)

cc_library(
    name = "headers",
    hdrs = [":header_files"],
)

cc_library(
    name = "standalone",
    srcs = ["standalone.cc"],
    deps = [":headers"],
)
