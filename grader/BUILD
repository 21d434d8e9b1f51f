# The layers of the grader. A library is visible to its own layer and those above it.

package_group(
    name = "from_commands_up",
    packages = [
        "//grader/cli/...",
        "//grader/commands/...",
        "//grader/fuzz/...",
        "//grader/tests/...",
    ],
)

package_group(
    name = "from_class_up",
    includes = [":from_commands_up"],
    packages = [
        "//grader/audit/...",
        "//grader/benchmarks/...",
        "//grader/class/...",
        "//grader/export/...",
        "//grader/handout/...",
        "//grader/report/...",
        "//grader/run/...",
        "//grader/scaffold/...",
        "//grader/similarity/...",
        "//grader/site/...",
        "//grader/student/...",
    ],
)

package_group(
    name = "from_check_up",
    includes = [":from_class_up"],
    packages = [
        "//exercises/...",
        "//grader/check/...",
        "//grader/judge/...",
        "//grader/properties/...",
        "//solutions/...",
    ],
)

package_group(
    name = "from_engine_up",
    includes = [":from_check_up"],
    packages = ["//grader/engine/..."],
)

package_group(
    name = "from_runner_up",
    includes = [":from_engine_up"],
    packages = [
        "//grader/runner/...",
        "//grader/subject/...",
    ],
)
