filegroup(
    name = "traces",
    srcs = glob(["traces/*.json"]),
    visibility = ["//solutions/traces:__pkg__"],
)

filegroup(
    name = "lectures",
    srcs = glob(["*.md"]),
    visibility = ["//visibility:public"],
)
