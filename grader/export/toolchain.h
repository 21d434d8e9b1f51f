// This machine's compiler and libraries, packed so that Lemma needs only a
// kernel elsewhere. gradescope/setup.sh installs them.

#ifndef GRADER_EXPORT_TOOLCHAIN_H_
#define GRADER_EXPORT_TOOLCHAIN_H_

#include <vector>

#include "grader/export/parcel.h"

namespace lemma {

// The sandbox's tools in usr/bin, the compiler's parts and the standard headers
// under their usual paths, and in lib/ the loader, as ld.so, with every library
// that the tools or `programs` need.
absl::StatusOr<Parcel> Toolchain(std::vector<Path> programs);

}  // namespace lemma

#endif  // GRADER_EXPORT_TOOLCHAIN_H_
