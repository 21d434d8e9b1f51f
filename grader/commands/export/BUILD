load("@rules_cc//cc:defs.bzl", "cc_binary")

cc_binary(
    name = "main",
    srcs = ["main.cc"],
    data = [
        "//:lemma",
        "//grader/export:gradescope_scripts",
    ],
    visibility = ["//grader:from_class_up"],
    deps = [
        "//grader/class:checker",
        "//grader/class/intake",
        "//grader/cli",
        "//grader/export:bundle",
        "//grader/export:package",
        "//grader/export:platforms",
        "//grader/export:prebuilt",
    ],
)
