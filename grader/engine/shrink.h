// Makes a failing input small. Works on encoded values, so on every type.

#ifndef GRADER_ENGINE_SHRINK_H_
#define GRADER_ENGINE_SHRINK_H_

#include <functional>
#include <string>
#include <vector>

namespace lemma::engine {

struct ShrinkGoal {
  std::function<bool(const std::string&)> still_fails;
  // True once no more effort should be spent.
  std::function<bool()> exhausted;
  // Steps that only the type knows, such as removing a vertex. Each must make
  // progress.
  std::function<std::vector<std::string>(const std::string&)> simpler;
};

// The last candidate that still failed, or the input itself.
std::string Shrink(std::string input, const ShrinkGoal& goal);

}  // namespace lemma::engine

#endif  // GRADER_ENGINE_SHRINK_H_
