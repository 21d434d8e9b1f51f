load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library")

package(default_visibility = ["//grader:from_runner_up"])

exports_files(["probes.cc"])

cc_library(
    name = "probe",
    hdrs = [
        "meter.h",
        "probe.h",
    ],
    deps = ["//grader/wire:codec"],
)

cc_library(
    name = "run_records",
    hdrs = ["run_records.h"],
    deps = [":probe"],
)

cc_binary(
    name = "driver",
    srcs = [
        "charges.cc",
        "coin.cc",
        "coin.h",
        "faults.cc",
        "faults.h",
        "large_blocks.cc",
        "library_calls.h",
        "loader.cc",
        "loader.h",
        "meter.cc",
        "server.cc",
        "usage.h",
        "worker.cc",
        "worker.h",
    ],
    copts = [
        "-O2",
        "-U_FORTIFY_SOURCE",
    ],
    linkopts = [
        "-fsanitize=address,undefined",
        "-rdynamic",
        # Submissions are linked with no libraries, and find these here.
        "-Wl,--no-as-needed,-lm,-lgcc_s,-lubsan",
    ],
    deps = [
        ":probe",
        "//exercises/support:headers",
        "//grader/base:descriptor",
        "//grader/sandbox:syscall_filter",
        "//grader/wire:protocol",
        "//grader/wire:rng",
    ],
)

genrule(
    name = "precompiled_prelude",
    srcs = [
        "compile_flags.rsp",
        "prelude.h",
    ],
    outs = ["prelude.h.gch"],
    cmd = "g++ @$(location compile_flags.rsp) -x c++-header $(location prelude.h) -o $@",
)

# What a judge needs at run time, whatever its exercise.
filegroup(
    name = "kit",
    srcs = [
        "compile_flags.rsp",
        "guard.h",
        "prelude.h",
        "prelude.h.gch",
        ":driver",
        "//exercises/support:header_files",
    ],
)
