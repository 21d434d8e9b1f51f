#include "grader/base/arguments.h"

#include <getopt.h>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "grader/base/text.h"

namespace lemma {

absl::StatusOr<Arguments> Arguments::Parse(std::vector<std::string> words,
                                           const std::vector<Option>& options) {
  constexpr int kOperand = 1;
  constexpr int kFirstOption = 256;
  std::vector<option> table;
  std::vector<std::string> spellings;
  for (const Option& entry : options) {
    table.push_back({entry.name.c_str(),
                     entry.value.empty() ? no_argument : required_argument,
                     nullptr, kFirstOption + static_cast<int>(table.size())});
    spellings.push_back("--" + entry.name);
  }
  table.emplace_back();
  words.insert(words.begin(), "lemma");
  std::vector<char*> argv(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) argv[i] = words[i].data();

  Arguments arguments;
  optind = 0;
  for (int at = 1;; at = optind) {
    const int found = getopt_long(static_cast<int>(words.size()), argv.data(),
                                  "-:", table.data(), nullptr);
    if (found == -1) break;
    if (found == kOperand) {
      arguments.operands_.emplace_back(optarg);
      continue;
    }
    // Abbreviations are refused: a new option could change what they mean.
    const std::string word = words[at].substr(0, words[at].find('='));
    const auto known = std::find(spellings.begin(), spellings.end(), word);
    if (known == spellings.end())
      return absl::InvalidArgumentError("there is no option " + word +
                                        DidYouMean(word, spellings));
    if (found == '?')
      return absl::InvalidArgumentError(word + " takes no value");
    if (found == ':' || (optarg != nullptr && *optarg == '\0'))
      return absl::InvalidArgumentError(word + " needs a value");
    arguments.values_[options[known - spellings.begin()].name] =
        optarg != nullptr ? optarg : "";
  }
  arguments.operands_.insert(arguments.operands_.end(), words.begin() + optind,
                             words.end());
  return arguments;
}

std::string Arguments::Text(const std::string& name,
                            const std::string& otherwise) const {
  return Has(name) ? values_.at(name) : otherwise;
}

std::vector<std::string> Arguments::List(const std::string& name) const {
  return absl::StrSplit(Text(name), absl::ByAnyChar(", "), absl::SkipEmpty());
}

absl::StatusOr<std::uint64_t> Arguments::Number(const std::string& name,
                                                std::uint64_t otherwise,
                                                std::uint64_t min,
                                                std::uint64_t max) const {
  std::uint64_t number = otherwise;
  if (!Has(name) ||
      (absl::SimpleAtoi(Text(name), &number) && min <= number && number <= max))
    return number;
  return absl::InvalidArgumentError(
      absl::StrCat("--", name, " needs a whole number from ", min, " to ", max,
                   ", not \"", Text(name), "\""));
}

}  // namespace lemma
