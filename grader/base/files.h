// Reading and writing whole files, with errors that name the path and the
// cause.

#ifndef GRADER_BASE_FILES_H_
#define GRADER_BASE_FILES_H_

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

#include "grader/base/status.h"

namespace lemma {

using Path = std::filesystem::path;

// These never throw: what cannot be examined is not there.
bool IsFile(const Path& path);
bool IsFolder(const Path& path);

absl::StatusOr<std::string> ReadFile(const Path& path,
                                     std::size_t max_bytes = 64 << 20);

// Replaces the file in one step, so a reader sees the old bytes or the new
// ones. Creates missing folders.
absl::Status WriteFile(const Path& path, std::string_view bytes);

// Creates the folder if need be, and checks that files can be made in it.
absl::Status MakeFolder(const Path& path);

// The same, for a folder that must hold nothing yet.
absl::Status MakeEmptyFolder(const Path& path);

// A private temporary folder, removed with all that it holds.
class ScratchFolder {
 public:
  static absl::StatusOr<ScratchFolder> Create();
  ScratchFolder(ScratchFolder&& other) noexcept
      : path_(std::exchange(other.path_, {})) {}
  ~ScratchFolder();

  const Path& path() const { return path_; }

 private:
  explicit ScratchFolder(Path path) : path_(std::move(path)) {}
  Path path_;
};

}  // namespace lemma

#endif  // GRADER_BASE_FILES_H_
