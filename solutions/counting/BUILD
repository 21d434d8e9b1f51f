load("//solutions/by_hand:defs.bzl", "lecture_examples_test")

lecture_examples_test(
    name = "lecture_examples_test",
    references = [
        "arrangements",
        "binomials",
        "boxes",
        "inclusion_exclusion",
        "monotone_subsequence",
        "pigeonhole",
    ],
)
