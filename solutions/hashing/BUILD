load("//solutions/by_hand:defs.bzl", "lecture_examples_test")

lecture_examples_test(
    name = "lecture_examples_test",
    references = [
        "bloom_filter",
        "chaining",
        "dot_product_hash",
        "mod_prime_hash",
        "perfect_hash",
    ],
    deps = ["//solutions/by_hand:draws"],
)
