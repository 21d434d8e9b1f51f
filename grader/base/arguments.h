// A command line, parsed by getopt_long against a list of options.

#ifndef GRADER_BASE_ARGUMENTS_H_
#define GRADER_BASE_ARGUMENTS_H_

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "grader/base/status.h"

namespace lemma {

struct Option {
  std::string name;   // without the dashes
  std::string value;  // its placeholder, such as "FILE"; empty for a switch
  std::string help;
};

class Arguments {
 public:
  static absl::StatusOr<Arguments> Parse(std::vector<std::string> words,
                                         const std::vector<Option>& options);

  // The words that are not options.
  const std::vector<std::string>& operands() const { return operands_; }

  bool Has(const std::string& name) const { return values_.contains(name); }
  std::string Text(const std::string& name,
                   const std::string& otherwise = "") const;
  // Split at commas.
  std::vector<std::string> List(const std::string& name) const;
  absl::StatusOr<std::uint64_t> Number(const std::string& name,
                                       std::uint64_t otherwise,
                                       std::uint64_t min = 0,
                                       std::uint64_t max = UINT64_MAX) const;

 private:
  std::vector<std::string> operands_;
  std::map<std::string, std::string> values_;
};

}  // namespace lemma

#endif  // GRADER_BASE_ARGUMENTS_H_
