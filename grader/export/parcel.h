// A list of files to ship, and the ways to write it.

#ifndef GRADER_EXPORT_PARCEL_H_
#define GRADER_EXPORT_PARCEL_H_

#include <map>
#include <string>
#include <variant>

#include "grader/base/files.h"

namespace lemma {

struct ParcelFile {
  std::variant<Path, std::string> contents;  // a file to copy, or the bytes
  bool executable = false;
};

// By relative path. Links are followed, so a parcel holds only plain files.
using Parcel = std::map<Path, ParcelFile>;

// The folder must be new or empty.
absl::Status WriteFolder(const Parcel& parcel, const Path& folder);

enum class Packing { kZip, kTarGz };

// Replaces the file in one step.
absl::Status WriteArchive(const Parcel& parcel, Packing packing,
                          const Path& file);

}  // namespace lemma

#endif  // GRADER_EXPORT_PARCEL_H_
