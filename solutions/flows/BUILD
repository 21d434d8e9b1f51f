load("//solutions/by_hand:defs.bzl", "lecture_examples_test")

lecture_examples_test(
    name = "lecture_examples_test",
    references = [
        "flow_basics",
        "min_cut",
        "residual",
    ],
)
