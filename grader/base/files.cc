#include "grader/base/files.h"

#include <fcntl.h>

#include <array>
#include <cstdlib>
#include <cstring>

#include "grader/base/descriptor.h"

namespace lemma {
namespace {

absl::Status FileError(const std::string& action, const Path& path, int error) {
  const std::string message =
      "cannot " + action + " " + path.string() + ": " + std::strerror(error);
  if (error == ENOENT) return absl::NotFoundError(message);
  const bool machine = error == ENOSPC || error == EIO || error == EMFILE ||
                       error == ENOMEM || error == EDQUOT;
  return machine ? absl::InternalError(message)
                 : absl::InvalidArgumentError(message);
}

// Thread ids repeat among machines that share a folder.
Path TemporaryNameIn(const Path& folder) {
  std::uint64_t mark = 0;
  if (getentropy(&mark, sizeof(mark)) != 0) mark = gettid();
  return folder / (".partial-" + std::to_string(mark));
}

}  // namespace

bool IsFile(const Path& path) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(path, ignored);
}

bool IsFolder(const Path& path) {
  std::error_code ignored;
  return std::filesystem::is_directory(path, ignored);
}

absl::StatusOr<std::string> ReadFile(const Path& path, std::size_t max_bytes) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file.valid()) return FileError("read", path, errno);
  std::string bytes;
  std::array<char, 1 << 16> block;
  while (const ssize_t count = read(file.get(), block.data(), block.size())) {
    if (count < 0) return FileError("read", path, errno);
    bytes.append(block.data(), count);
    if (bytes.size() > max_bytes) {
      return absl::InvalidArgumentError(path.string() + " is larger than " +
                                        std::to_string(max_bytes) + " bytes");
    }
  }
  return bytes;
}

absl::Status WriteFile(const Path& path, std::string_view bytes) {
  std::error_code error;
  if (path.has_parent_path())
    std::filesystem::create_directories(path.parent_path(), error);
  if (error) return FileError("write", path, error.value());
  const Path partial = TemporaryNameIn(path.parent_path());
  const Descriptor file(
      open(partial.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
  if (file.valid() && WriteAll(file.get(), bytes) &&
      rename(partial.c_str(), path.c_str()) == 0) {
    return absl::OkStatus();
  }
  absl::Status status = FileError("write", path, errno);
  unlink(partial.c_str());
  return status;
}

absl::Status MakeFolder(const Path& path) {
  std::error_code error;
  std::filesystem::create_directories(path, error);
  if (error) return FileError("create the folder", path, error.value());
  const Path trial = TemporaryNameIn(path);
  if (!Descriptor(open(trial.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600))
           .valid()) {
    return FileError("write in the folder", path, errno);
  }
  unlink(trial.c_str());
  return absl::OkStatus();
}

absl::Status MakeEmptyFolder(const Path& path) {
  RETURN_IF_ERROR(MakeFolder(path));
  return std::filesystem::is_empty(path)
             ? absl::OkStatus()
             : absl::AlreadyExistsError(path.string() +
                                        " is not empty; name a new folder");
}

absl::StatusOr<ScratchFolder> ScratchFolder::Create() {
  const char* parent = std::getenv("TMPDIR");
  std::string name =
      std::filesystem::absolute(parent != nullptr && *parent != '\0' ? parent
                                                                     : "/tmp") /
      "lemma-XXXXXX";
  if (mkdtemp(name.data()) == nullptr)
    return AsFault(FileError("create the folder", name, errno));
  return ScratchFolder(name);
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  if (!path_.empty()) std::filesystem::remove_all(path_, ignored);
}

}  // namespace lemma
