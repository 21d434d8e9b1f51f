load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//solutions:__subpackages__"])

cc_library(
    name = "row",
    testonly = True,
    hdrs = ["row.h"],
)

# Linked whole and ahead of :standalone, so that its Random::Below is the one in use.
cc_library(
    name = "draws",
    testonly = True,
    srcs = ["draws.cc"],
    hdrs = ["draws.h"],
    deps = [
        "//exercises/probability:rational",
        "//exercises/support:standalone",
    ],
    alwayslink = True,
)
