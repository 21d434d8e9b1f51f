// How errors travel, and how they end a program.
//
// A status is the caller's mistake (InvalidArgument, NotFound,
// PermissionDenied, AlreadyExists) or else a fault of the grader or the
// machine. Its message is one line that names the cause.

#ifndef GRADER_BASE_STATUS_H_
#define GRADER_BASE_STATUS_H_

#include <utility>

#include "absl/status/status.h"
#include "absl/status/statusor.h"

namespace lemma {

enum ExitStatus { kSuccess = 0, kNotFullMarks = 1, kBadInput = 2, kFault = 3 };

// Prints an error, if there is one, and returns what main() should.
int ExitWith(const absl::StatusOr<ExitStatus>& outcome);

// The same message, as a fault of the grader.
absl::Status AsFault(const absl::Status& status);

}  // namespace lemma

#define RETURN_IF_ERROR(...)                     \
  do {                                           \
    absl::Status lemma_status = (__VA_ARGS__);   \
    if (!lemma_status.ok()) return lemma_status; \
  } while (false)

#define LEMMA_JOIN_TOKENS(a, b) a##b
#define LEMMA_JOIN(a, b) LEMMA_JOIN_TOKENS(a, b)
#define LEMMA_ASSIGN_OR_RETURN(temporary, target, ...) \
  auto temporary = (__VA_ARGS__);                      \
  if (!temporary.ok()) return temporary.status();      \
  target = *std::move(temporary)
#define ASSIGN_OR_RETURN(target, ...)                                 \
  LEMMA_ASSIGN_OR_RETURN(LEMMA_JOIN(status_or_, __COUNTER__), target, \
                         __VA_ARGS__)

#endif  // GRADER_BASE_STATUS_H_
