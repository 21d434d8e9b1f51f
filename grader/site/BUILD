load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//grader:from_class_up"])

filegroup(
    name = "assets",
    srcs = glob(["assets/*"]),
)

cc_library(
    name = "html",
    srcs = ["html.cc"],
    hdrs = ["html.h"],
    deps = ["//grader/base:text"],
)

cc_library(
    name = "figure",
    srcs = ["figure.cc"],
    hdrs = ["figure.h"],
    deps = [
        ":html",
        "//grader/base",
    ],
)

cc_library(
    name = "markdown",
    srcs = [
        "formulas.cc",
        "formulas.h",
        "markdown.cc",
    ],
    hdrs = ["markdown.h"],
    deps = [
        ":figure",
        ":html",
        "@system//:cmark_gfm",
    ],
)

cc_library(
    name = "contents",
    srcs = [
        "addresses.cc",
        "contents.cc",
        "property_list.cc",
    ],
    hdrs = [
        "addresses.h",
        "contents.h",
        "property_list.h",
    ],
    deps = [
        ":markdown",
        "//grader/check",
        "//grader/site/steps",
        "@system//:json",
    ],
)

cc_library(
    name = "site",
    srcs = [
        "layout.cc",
        "layout.h",
        "lecture_page.cc",
        "map_page.cc",
        "pages.h",
        "search_page.cc",
        "site.cc",
        "task_page.cc",
    ],
    hdrs = ["site.h"],
    data = [":assets"],
    deps = [
        ":contents",
        ":figure",
        ":html",
        "@system//:json",
    ],
)
