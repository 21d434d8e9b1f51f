#include "grader/site/trace/student_code.h"

#include "grader/base/text.h"

namespace lemma::site {
namespace {

// Ample for any input that is small enough to draw.
constexpr std::uint64_t kStepBudget = 20'000'000;

}  // namespace

absl::StatusOr<StudentCode> StudentCode::Start(const Kit& kit,
                                               std::string_view source) {
  ASSIGN_OR_RETURN(std::unique_ptr<Subject> subject, Subject::Start(kit));
  ASSIGN_OR_RETURN(Submission submission, Submission::Compile(kit, source));
  if (submission.error())
    return absl::InternalError("the file no longer compiles: " +
                               submission.error()->message);
  subject->Use(submission.object());
  return StudentCode(std::move(submission), std::move(subject));
}

absl::StatusOr<Answer<std::string>> StudentCode::CallEncoded(
    const char* probe, std::string input) {
  subject_->Reset();
  ASSIGN_OR_RETURN(const std::vector<wire::Reply> replies,
                   subject_->Run({.probe = probe,
                                  .calls = {{std::move(input), kStepBudget}}}));
  const wire::Reply& reply = replies[0];
  if (reply.ending == wire::Ending::kReturned)
    return Answer<std::string>{reply.payload};
  if (reply.ending == wire::Ending::kNotStarted) return Answer<std::string>{};
  const int line = submission_.Line(reply.frames);
  return Answer<std::string>{
      .fault =
          (line > 0 ? "at line " + std::to_string(line) + ", " : "") +
          (reply.payload.empty() ? "it crashed" : Clipped(reply.payload, 400))};
}

}  // namespace lemma::site
