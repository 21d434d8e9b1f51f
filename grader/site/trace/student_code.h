// A student's file in the sandbox, called through its exercise's probes.
//
// A handout may lack any exercise, so this program cannot include the probes'
// headers. It names a probe by a string and passes a record of the same shape.

#ifndef GRADER_SITE_TRACE_STUDENT_CODE_H_
#define GRADER_SITE_TRACE_STUDENT_CODE_H_

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "grader/runner/subject.h"
#include "grader/runner/submission.h"

namespace lemma::site {

template <typename Value>
struct Answer {
  std::optional<Value> value;
  std::string fault;  // why there is no value; empty for a stub

  bool started() const { return value || !fault.empty(); }
};

class StudentCode {
 public:
  // The source must be known to compile.
  static absl::StatusOr<StudentCode> Start(const Kit& kit,
                                           std::string_view source);

  // Each call finds the file freshly loaded.
  template <typename Out, typename In>
  absl::StatusOr<Answer<Out>> Call(const char* probe, const In& in) {
    ASSIGN_OR_RETURN(const Answer<std::string> answer,
                     CallEncoded(probe, wire::Encode(in)));
    if (!answer.value) return Answer<Out>{.fault = answer.fault};
    try {
      return Answer<Out>{wire::Decode<Out>(*answer.value)};
    } catch (const wire::Malformed&) {
      return Answer<Out>{.fault = "its answer cannot be read"};
    }
  }

 private:
  StudentCode(Submission submission, std::unique_ptr<Subject> subject)
      : submission_(std::move(submission)), subject_(std::move(subject)) {}

  absl::StatusOr<Answer<std::string>> CallEncoded(const char* probe,
                                                  std::string input);

  Submission submission_;
  std::unique_ptr<Subject> subject_;
};

}  // namespace lemma::site

#endif  // GRADER_SITE_TRACE_STUDENT_CODE_H_
