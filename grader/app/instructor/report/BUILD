load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")

package(default_visibility = ["//grader:from_app_up"])

cc_library(
    name = "page",
    srcs = ["page.cc"],
    hdrs = ["page.h"],
    deps = ["//grader/base:text"],
)

cc_library(
    name = "findings",
    srcs = ["findings.cc"],
    hdrs = ["findings.h"],
    deps = [
        ":page",
        "//grader/base:text",
        "//grader/base/result",
        "//grader/base/result:text",
    ],
)

cc_library(
    name = "feedback_page",
    srcs = ["feedback_page.cc"],
    hdrs = ["feedback_page.h"],
    deps = [
        ":findings",
        "//grader/app/instructor/class/results:grade",
        "//grader/base:text",
        "@system//:abseil",
    ],
)

cc_library(
    name = "class_page",
    srcs = ["class_page.cc"],
    hdrs = ["class_page.h"],
    deps = [
        ":findings",
        ":page",
        "//grader/app/instructor/class/results:grade",
        "//grader/app/instructor/class/results:matters",
        "//grader/base:text",
        "@system//:abseil",
    ],
)

cc_test(
    name = "findings_test",
    size = "small",
    srcs = ["findings_test.cc"],
    deps = [
        ":findings",
        "@system//:gtest_main",
    ],
)
