#include "grader/run/session.h"

#include "absl/strings/str_cat.h"
#include "grader/base/text.h"
#include "grader/result/text.h"
#include "grader/subject/run_records.h"

namespace lemma::run {
namespace {

using wire::Ending;

// For setting up, whatever the input's size.
constexpr std::uint64_t kBaseSteps = 200'000'000;

}  // namespace

absl::StatusOr<Session> Session::Open(const Kit& kit, std::string_view source,
                                      const SessionOptions& options) {
  ASSIGN_OR_RETURN(std::unique_ptr<Subject> subject, Subject::Start(kit));
  ASSIGN_OR_RETURN(Submission submission, Submission::Compile(kit, source));
  subject->Use(submission.object());
  Session session(kit.id(), std::move(submission), std::move(subject), options);
  if (const auto& error = session.submission_.error())
    return session.Explain(*error);
  ASSIGN_OR_RETURN(const wire::Reply loaded, session.subject_->Load());
  RETURN_IF_ERROR(session.Explain(loaded));
  return session;
}

absl::Status Session::RequireState() {
  ASSIGN_OR_RETURN(const bool kept, Call<bool>(RunContinues.name, parts_++, 0));
  return kept ? absl::OkStatus()
              : Mistake(
                    "holds far more memory than the header allows: does it "
                    "keep the stream, or leak?");
}

absl::Status Session::Mistake(const std::string& message, int line) const {
  return absl::AbortedError(
      absl::StrCat(id_, ".cc", line != 0 ? absl::StrCat(":", line) : "", ": ",
                   message, "\n"));
}

absl::StatusOr<std::string> Session::Exchange(const char* probe,
                                              std::string input,
                                              std::uint64_t steps) {
  wire::Request request = {probe};
  request.calls.push_back(
      {std::move(input),
       options_.steps != 0 ? options_.steps : kBaseSteps + steps,
       options_.seed});
  ASSIGN_OR_RETURN(std::vector<wire::Reply> replies, subject_->Run(request));
  RETURN_IF_ERROR(Explain(replies[0]));
  return std::move(replies[0].payload);
}

absl::Status Session::Explain(const wire::Reply& reply) const {
  if (reply.ending == Ending::kReturned) return absl::OkStatus();
  if (reply.ending == Ending::kNotStarted) return Mistake("not started");
  if (reply.ending == Ending::kUndefinedSymbol)
    return Explain(submission_.ExplainUndefined(reply.payload));
  std::string message = Clipped(reply.payload, 400);
  if (reply.ending == Ending::kOutOfSteps)
    message += ": an endless loop, or far too much work (--steps allows more)";
  return Mistake(message, submission_.Line(reply.frames));
}

absl::Status Session::Explain(const CompileError& error) const {
  return absl::AbortedError(id_ + "  does not compile\n" +
                            FindingsText({.exercise = id_,
                                          .verdict = Verdict::kCompileError,
                                          .message = error.message,
                                          .line = error.line,
                                          .compiler_output = error.output},
                                         {}));
}

}  // namespace lemma::run
