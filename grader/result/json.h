// Results as JSON, in the form that `check --json` prints.

#ifndef GRADER_RESULT_JSON_H_
#define GRADER_RESULT_JSON_H_

#include <string>
#include <string_view>

#include "grader/base/status.h"
#include "grader/result/result.h"

namespace lemma {

// One line, without its newline. Always valid UTF-8.
std::string ToJson(const ExerciseResult& result);

absl::StatusOr<ExerciseResult> ParseResult(std::string_view json);

}  // namespace lemma

#endif  // GRADER_RESULT_JSON_H_
