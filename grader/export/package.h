// Lemma as a tarball for instructors: it checks and grades without Bazel.

#ifndef GRADER_EXPORT_PACKAGE_H_
#define GRADER_EXPORT_PACKAGE_H_

#include <vector>

#include "grader/check/workspace.h"
#include "grader/export/parcel.h"

namespace lemma {

// A folder lemma/ with the prebuilt programs, the manual, the sample class, and
// the list of the system's packages that the launcher is to ask for.
absl::StatusOr<Parcel> Package(const Workspace& workspace,
                               const std::vector<Exercise>& exercises);

}  // namespace lemma

#endif  // GRADER_EXPORT_PACKAGE_H_
