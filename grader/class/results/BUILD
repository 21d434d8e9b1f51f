load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//grader:from_class_up"])

cc_library(
    name = "grade",
    srcs = ["grade.cc"],
    hdrs = ["grade.h"],
    deps = [
        "//grader/base:digest",
        "//grader/class/formats:names",
        "//grader/class/intake:student",
        "//grader/result",
    ],
)

cc_library(
    name = "records",
    srcs = ["records.cc"],
    hdrs = ["records.h"],
    deps = [
        ":grade",
        "//grader/result:json",
        "@system//:json",
    ],
)

cc_library(
    name = "gradebooks",
    srcs = ["gradebooks.cc"],
    hdrs = ["gradebooks.h"],
    deps = [
        ":grade",
        "//grader/class/setup:worksheet",
    ],
)

cc_library(
    name = "publisher",
    srcs = ["publisher.cc"],
    hdrs = ["publisher.h"],
    deps = [
        ":gradebooks",
        ":records",
        "//grader/report:class_page",
        "//grader/report:feedback_page",
    ],
)
