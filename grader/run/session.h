// One submission in the sandbox, called on a person's own data.

#ifndef GRADER_RUN_SESSION_H_
#define GRADER_RUN_SESSION_H_

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "grader/runner/subject.h"
#include "grader/runner/submission.h"

namespace lemma::run {

struct SessionOptions {
  std::uint64_t seed = 1;
  std::uint64_t steps = 0;  // for each call, if not 0
};

// What the submission does wrong is an Aborted status, whose message is the
// report for its author.
class Session {
 public:
  static absl::StatusOr<Session> Open(const Kit& kit, std::string_view source,
                                      const SessionOptions& options);

  // `steps` is what right code may need for an input of this size.
  template <typename Out, typename In>
  absl::StatusOr<Out> Call(const char* probe, const In& in,
                           std::uint64_t steps) {
    ASSIGN_OR_RETURN(const std::string answer,
                     Exchange(probe, wire::Encode(in), steps));
    try {
      return wire::Decode<Out>(answer);
    } catch (const wire::Malformed&) {
      return Mistake("returned an answer far larger than any right one");
    }
  }

  // Comes before each part of a stream whose state lives in the sandbox, and
  // fails if that state has been lost.
  absl::Status RequireState();

  absl::Status Mistake(const std::string& message, int line = 0) const;

 private:
  Session(std::string id, Submission submission,
          std::unique_ptr<Subject> subject, const SessionOptions& options)
      : id_(std::move(id)),
        submission_(std::move(submission)),
        subject_(std::move(subject)),
        options_(options) {}

  absl::StatusOr<std::string> Exchange(const char* probe, std::string input,
                                       std::uint64_t steps);
  absl::Status Explain(const wire::Reply& reply) const;
  absl::Status Explain(const CompileError& error) const;

  std::string id_;
  Submission submission_;
  std::unique_ptr<Subject> subject_;
  SessionOptions options_;
  std::uint64_t parts_ = 0;
};

}  // namespace lemma::run

#endif  // GRADER_RUN_SESSION_H_
