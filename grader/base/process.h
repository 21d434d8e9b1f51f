// Child processes. Commands are argument lists and never pass through a shell.

#ifndef GRADER_BASE_PROCESS_H_
#define GRADER_BASE_PROCESS_H_

#include <sys/types.h>

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "grader/base/status.h"

namespace lemma {

// The value of this process's environment variable, or "".
std::string EnvironmentValue(const char* name);

struct Launch {
  std::vector<std::string> argv;
  std::string folder;  // "" stays in this one
  std::optional<std::vector<std::string>>
      environment;  // NAME=value; inherited if unset
  // The child's descriptors 0, 1, 2, ...; -1 is /dev/null. It gets no others.
  std::vector<int> descriptors = {-1, 1, 2};
  // Starts a process group, which ends as a whole.
  bool own_group = false;
  // Runs in the child just before exec, so it must not allocate or lock.
  std::function<bool()> prepare;
};

// A running child. It is killed if this object, or the starting thread, goes
// first.
class Process {
 public:
  static absl::StatusOr<Process> Start(const Launch& launch);
  Process(Process&& other) noexcept
      : pid_(std::exchange(other.pid_, 0)), own_group_(other.own_group_) {}
  ~Process();

  void Kill() const;
  // The exit status, or 128 plus the fatal signal.
  int Wait();

 private:
  Process(pid_t pid, bool own_group) : pid_(pid), own_group_(own_group) {}
  pid_t pid_;
  bool own_group_;
};

struct Captured {
  int exit_status = 0;
  bool timed_out = false;
  std::string out;
  std::string err;
};

struct CaptureLimits {
  std::size_t bytes = 16 << 20;  // kept of each stream; the rest is dropped
  int seconds = 0;               // 0 waits for ever
};

// Runs the child to its end and collects what it writes to descriptors 1 and 2.
absl::StatusOr<Captured> Capture(Launch launch,
                                 const CaptureLimits& limits = {});

}  // namespace lemma

#endif  // GRADER_BASE_PROCESS_H_
