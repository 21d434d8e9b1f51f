load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")
load("//grader:exercises.bzl", "sample_exercises")

# Tests of the whole: real submissions, compiled and judged in the sandbox.

sample_exercises(
    name = "first_samples",
    exercises = [
        "matching/kmp",
        "probability/shuffle",
    ],
)

cc_library(
    name = "fixture",
    testonly = True,
    srcs = ["fixture.cc"],
    hdrs = ["fixture.h"],
    data = [
        ":first_samples",
        "//exercises:course.json",
    ],
    deps = [
        "//grader/app/author/audit:known_solution",
        "//grader/base/result:text",
        "//grader/host/check",
        "@system//:gtest_main",
    ],
)

cc_test(
    name = "feedback_test",
    size = "large",
    srcs = ["feedback_test.cc"],
    deps = [":fixture"],
)

cc_test(
    name = "cost_accounting_test",
    size = "large",
    srcs = ["cost_accounting_test.cc"],
    deps = [":fixture"],
)

sample_exercises(
    name = "styled_samples",
    exercises = [
        "counting/boxes",
        "matching/aho_corasick",
        "matching/automaton",
        "matching/prefix_function",
        "periodicity/fingerprint",
        "periodicity/periods",
        "randomized/max_sat",
        "randomized/quicksort",
        "randomized/random_majority",
        "similarity/edit_distance",
        "streams/majority",
        "streams/misra_gries",
    ],
)

cc_test(
    name = "fair_marks_test",
    size = "large",
    srcs = ["fair_marks_test.cc"],
    data = [":styled_samples"] + glob(["submissions/**"]),
    deps = [":fixture"],
)

sample_exercises(
    name = "searched_samples",
    exercises = [
        "counting/boxes",
        "counting/monotone_subsequence",
        "counting/pigeonhole",
        "flows/flow_basics",
        "flows/max_flow",
        "hashing/bloom_filter",
        "hashing/mod_prime_hash",
        "matching/aho_corasick",
        "matching/automaton",
        "matching/prefix_function",
        "matching/rabin_karp",
        "matching/regex",
        "periodicity/streaming_match",
        "probability/hiring",
        "randomized/karger",
        "similarity/edit_distance",
        "similarity/minhash",
        "similarity/substrings",
    ],
)

cc_test(
    name = "search_test",
    size = "large",
    srcs = ["search_test.cc"],
    data = [":searched_samples"] + glob(["submissions/wrong/**"]),
    deps = [":fixture"],
)

cc_test(
    name = "machine_faults_test",
    size = "large",
    srcs = [
        "machine_faults_test.cc",
        "saboteur.cc",
        "saboteur.h",
    ],
    deps = [
        ":fixture",
        "//grader/base/result:json",
        "//grader/wire:rng",
    ],
)

cc_test(
    name = "sandbox_test",
    size = "large",
    srcs = ["sandbox_test.cc"],
    deps = [
        ":fixture",
        "//grader/app/instructor/class:checker",
    ],
)

cc_test(
    name = "check_command_test",
    size = "large",
    srcs = ["check_command_test.cc"],
    data = ["//grader/app/cli:lemma"],
    deps = [
        ":fixture",
        "//grader/base/result:json",
    ],
)

sample_exercises(
    name = "run_samples",
    exercises = [
        "flows/max_flow",
        "streams/misra_gries",
    ],
)

cc_test(
    name = "run_command_test",
    size = "large",
    srcs = ["run_command_test.cc"],
    data = [
        ":run_samples",
        "//grader/app/cli:lemma",
        "//grader/app/student/run:main",
    ],
    deps = [
        ":fixture",
        "//grader/app/student/run",
        "//grader/app/student/run:reading",
    ],
)

cc_test(
    name = "similarity_command_test",
    size = "small",
    srcs = ["similarity_command_test.cc"],
    data = [
        "//grader/app/cli:lemma",
        "//grader/app/instructor/similarity:main",
    ],
    deps = [
        ":fixture",
        "//grader/app/instructor/similarity:disguise",
    ],
)

cc_test(
    name = "export_command_test",
    size = "medium",
    srcs = ["export_command_test.cc"],
    data = [
        "//grader/app/cli:lemma",
        "//grader/app/instructor/class:main",
        "//grader/app/instructor/export:main",
    ],
    deps = [":fixture"],
)

cc_test(
    name = "gradescope_test",
    size = "large",
    srcs = ["gradescope_test.cc"],
    data = [
        "//grader/app/cli:lemma",
        "//grader/app/instructor/export:main",
    ],
    deps = [
        ":fixture",
        "@system//:json",
    ],
)

# These read the checkout itself, since a handout is made from all over it.
[
    cc_test(
        name = name,
        size = "large",
        srcs = [name + ".cc"],
        data = [
            "//grader/app/cli:lemma",
            "//grader/app/instructor/handout:main",
            "//grader/app/student/hand_in:main",
            "//grader/app/student/tools:main",
        ],
        tags = ["external"],
        deps = [
            ":fixture",
            "//grader/app/instructor/handout",
            "//grader/host/check",
        ],
    )
    for name in [
        "handout_test",
        "student_test",
    ]
]

cc_test(
    name = "update_test",
    size = "medium",
    srcs = ["update_test.cc"],
    data = ["//:lemma"],
    deps = [
        ":fixture",
        "//grader/app/student/update",
    ],
)

cc_test(
    name = "machine_test",
    size = "medium",
    srcs = ["machine_test.cc"],
    data = [
        "//grader/app/cli:lemma",
        "//grader/app/student/tools:main",
    ],
    deps = [
        ":fixture",
        "//grader/app/student/tools:machine",
    ],
)
