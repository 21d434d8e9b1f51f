// Picks one student's sources out of all that they handed in.

#ifndef GRADER_CLASS_INTAKE_COLLECTOR_H_
#define GRADER_CLASS_INTAKE_COLLECTOR_H_

#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "grader/check/workspace.h"
#include "grader/class/intake/student.h"
#include "grader/class/intake/walk.h"

namespace lemma {

// What the collectors of one class share.
struct Depot {
  static absl::StatusOr<Depot> For(const Workspace& workspace);

  std::map<std::string, Exercise> wanted;  // by id
  std::shared_ptr<Spool> spool;
};

class Collector {
 public:
  explicit Collector(const Depot& depot) : depot_(depot) {}

  // The entry's path counts from the top of the student's own files.
  Next Take(const Entry& entry) { return Take(entry, "", 0); }

  // An error is a fault of the machine.
  absl::StatusOr<Work> Finish();

 private:
  struct Candidate {
    Source source;
    std::string peculiarities;
  };

  // `depth` archives of the student's hold the entry; `outer` is their path.
  Next Take(const Entry& entry, const std::string& outer, int depth);
  // The limit that the entry breaks, or "".
  std::string Objection(const Entry& entry, const std::string& path, int depth);
  void TakeArchive(const Entry& entry, const std::string& path, int depth);
  void TakeSource(const Entry& entry, const std::string& path,
                  const Exercise& exercise);
  bool BelongsToCourse(const std::string& path) const;
  void Choose(const Exercise& exercise, std::vector<Candidate> candidates);

  const Depot& depot_;
  Work work_;
  std::map<std::string, std::vector<Candidate>> candidates_;
  std::set<std::string> clones_;  // the folders that copy the course's layout
  std::vector<std::string> strays_;
  std::string refusal_;
  absl::Status fault_;
  std::size_t entries_ = 0;
  std::size_t sources_ = 0;
  std::uint64_t bytes_ = 0;
};

}  // namespace lemma

#endif  // GRADER_CLASS_INTAKE_COLLECTOR_H_
