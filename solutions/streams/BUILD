load("//solutions/by_hand:defs.bzl", "lecture_examples_test")

lecture_examples_test(
    name = "lecture_examples_test",
    references = [
        "count_min",
        "heavy_hitters",
        "majority",
        "misra_gries",
    ],
    deps = ["//solutions/by_hand:draws"],
)
