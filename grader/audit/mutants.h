// Mechanical mistakes: a reference with one operator, constant or statement
// changed.

#ifndef GRADER_AUDIT_MUTANTS_H_
#define GRADER_AUDIT_MUTANTS_H_

#include <string>
#include <vector>

namespace lemma {

struct Mutant {
  std::string name;  // the line's number and its new text: "12: if (q != m) q =
                     // pi[m - 1];"
  std::string source;
};

// Relies on clang-format's spacing to tell operators from templates and
// pointers. If there are more than `limit`, those kept are spread evenly over
// the file.
std::vector<Mutant> MakeMutants(const std::string& source, std::size_t limit);

}  // namespace lemma

#endif  // GRADER_AUDIT_MUTANTS_H_
