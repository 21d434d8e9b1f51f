filegroup(
    name = "samples",
    srcs = glob(["**"]),
    visibility = ["//grader:from_class_up"],
)
