load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library", "cc_test")

cc_library(
    name = "targets",
    srcs = [
        "dimacs.cc",
        "submission_names.cc",
        "tokenizer.cc",
        "wire_format.cc",
    ],
    hdrs = ["target.h"],
    deps = [
        "//grader/app/instructor/class/intake:layout",
        "//grader/app/instructor/similarity:tokens",
        "//grader/app/student/run:reading",
        "//grader/base:lexer",
        "//grader/engine/main:show_encoded",
        "//grader/wire:protocol",
    ],
)

cc_test(
    name = "seeded_test",
    size = "small",
    srcs = ["seeded_test.cc"],
    deps = [
        ":targets",
        "//grader/wire:rng",
        "@system//:gtest_main",
    ],
)

# Needs clang; see .ci/fuzz.
cc_binary(
    name = "libfuzzer",
    srcs = ["libfuzzer_main.cc"],
    linkopts = [
        "-fsanitize=fuzzer,address,undefined",
        "-fsanitize-link-c++-runtime",
    ],
    tags = ["manual"],
    deps = [":targets"],
)
