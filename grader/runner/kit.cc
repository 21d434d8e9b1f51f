#include "grader/runner/kit.h"

#include <algorithm>

namespace lemma {

absl::StatusOr<std::vector<Path>> Kit::Headers() const {
  std::vector<Path> headers;
  for (const Path& place :
       {folder, folder.parent_path(), Path("exercises/support")}) {
    std::error_code error;
    for (const Path& file :
         std::filesystem::directory_iterator(root / place, error)) {
      if (file.extension() == ".h") headers.push_back(place / file.filename());
    }
    if (error)
      return absl::InternalError("cannot read " + (root / place).string() +
                                 ": " + error.message());
  }
  std::sort(headers.begin(), headers.end());
  return headers;
}

}  // namespace lemma
