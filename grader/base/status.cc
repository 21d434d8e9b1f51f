#include "grader/base/status.h"

#include <cstdio>
#include <string>

#include "grader/base/text.h"

namespace lemma {

int ExitWith(const absl::StatusOr<ExitStatus>& outcome) {
  if (outcome.ok()) return *outcome;
  const absl::Status& status = outcome.status();
  std::fprintf(stderr, "lemma: %s\n",
               Printable(std::string{status.message()}).c_str());
  const bool callers_mistake =
      absl::IsInvalidArgument(status) || absl::IsNotFound(status) ||
      absl::IsPermissionDenied(status) || absl::IsAlreadyExists(status);
  return callers_mistake ? kBadInput : kFault;
}

absl::Status AsFault(const absl::Status& status) {
  return status.ok() ? status : absl::InternalError(status.message());
}

}  // namespace lemma
