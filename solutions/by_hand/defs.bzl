"""Declares the test of a unit's worked examples; see docs/authors.md."""

load("@rules_cc//cc:defs.bzl", "cc_test")

def lecture_examples_test(name, references, deps = []):
    """Links NAME.cc with references of this package's unit.

    Args:
      name: the test's name.
      references: the ids of the exercises whose references it calls.
      deps: other libraries.
    """
    cc_test(
        name = name,
        size = "small",
        srcs = [name + ".cc"],
        copts = ["-O0"],  # It takes far longer to compile than to run.
        deps = ["//%s/%s" % (native.package_name(), id) for id in references] + deps + [
            "//solutions/by_hand:row",
            "@system//:gtest_main",
        ],
    )
