"""For the libraries that a student's first check has to build."""

load("@rules_cc//cc:defs.bzl", "cc_library")

# For code that runs a few times in a command: it compiles in about half the time.
UNOPTIMIZED = ["-O0"]

def _includes(context):
    out = context.actions.declare_file(context.label.name + ".cc")
    context.actions.write(out, "".join(['#include "%s"\n' % file.path for file in context.files.srcs]))
    return DefaultInfo(files = depset([out]))

includes = rule(implementation = _includes, attrs = {"srcs": attr.label_list(allow_files = True)})

def together_library(name, srcs, **arguments):
    """A cc_library whose sources are compiled as one, so that Abseil's headers are read once.

    Args:
      name: as for cc_library.
      srcs: the sources, whose private names must differ, and private headers.
      **arguments: as for cc_library.
    """
    sources = [file for file in srcs if file.endswith(".cc")]
    includes(name = name + "_together", srcs = sources)
    cc_library(
        name = name,
        srcs = [name + "_together"] + [file for file in srcs if file not in sources],
        textual_hdrs = sources,
        **arguments
    )
