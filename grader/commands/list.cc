#include <iostream>
#include <nlohmann/json.hpp>

#include "absl/strings/str_format.h"
#include "grader/commands/commands.h"

namespace lemma {

absl::StatusOr<ExitStatus> RunList(const Workspace& workspace,
                                   const Arguments& arguments) {
  if (arguments.Has("json")) {
    nlohmann::ordered_json list = {
        {"format", 1}, {"exercises", nlohmann::ordered_json::array()}};
    for (const Exercise& exercise : workspace.course().exercises) {
      list["exercises"].push_back({{"id", exercise.id},
                                   {"unit", exercise.unit},
                                   {"title", exercise.title},
                                   {"max_score", exercise.max_score}});
    }
    std::cout << list << "\n";
    return kSuccess;
  }
  std::string unit;
  for (const Exercise& exercise : workspace.course().exercises) {
    if (std::exchange(unit, exercise.unit) != exercise.unit)
      std::cout << unit << "\n";
    std::cout << absl::StrFormat("  %-22s%s\n", exercise.id, exercise.title);
  }
  return kSuccess;
}

}  // namespace lemma
