# The home of defs.bzl.
