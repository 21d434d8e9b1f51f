// Counts what the student's code spends. For use inside a probe.

#ifndef GRADER_SUBJECT_METER_H_
#define GRADER_SUBJECT_METER_H_

#include <cstdint>

namespace lemma {

// Measures from its construction on. Meters nest like scopes. The probe's own
// steps are never counted, but its allocations are, so make those first.
class Meter {
 public:
  Meter();
  Meter(const Meter&) = delete;
  ~Meter();

  std::uint64_t steps() const;
  // The peak of the heap, plus that of the stack, plus all static storage.
  std::uint64_t peak_bytes() const;
  // What is held right now: the heap, plus all static storage.
  std::uint64_t kept_bytes() const;

 private:
  std::uint64_t steps_at_start_;
  std::int64_t heap_at_start_;
  std::uintptr_t stack_at_start_;
  std::int64_t outer_peak_heap_;
  std::uintptr_t outer_lowest_stack_;
};

}  // namespace lemma

#endif  // GRADER_SUBJECT_METER_H_
