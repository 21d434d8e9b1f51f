// The contents of Gradescope's autograder zip.

#ifndef GRADER_EXPORT_BUNDLE_H_
#define GRADER_EXPORT_BUNDLE_H_

#include "grader/check/workspace.h"
#include "grader/class/setup/assignment.h"
#include "grader/export/parcel.h"

namespace lemma {

// The assignment has its tasks and its seed.
absl::StatusOr<Parcel> GradescopeBundle(const Workspace& workspace,
                                        const Assignment& assignment);

}  // namespace lemma

#endif  // GRADER_EXPORT_BUNDLE_H_
