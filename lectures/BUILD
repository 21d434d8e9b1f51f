filegroup(
    name = "lectures",
    srcs = glob(["*.md"]),
    visibility = ["//visibility:public"],
)
