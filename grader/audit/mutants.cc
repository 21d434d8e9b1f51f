#include "grader/audit/mutants.h"

#include <algorithm>
#include <array>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"

namespace lemma {
namespace {

using Swap = std::pair<std::string_view, std::string_view>;

constexpr auto kSwaps = std::to_array<Swap>({{" < ", " <= "},
                                             {" <= ", " < "},
                                             {" > ", " >= "},
                                             {" >= ", " > "},
                                             {" == ", " != "},
                                             {" != ", " == "},
                                             {" + ", " - "},
                                             {" - ", " + "},
                                             {" * ", " + "},
                                             {" / ", " * "},
                                             {" % ", " / "},
                                             {" += ", " -= "},
                                             {" -= ", " += "},
                                             {" && ", " || "},
                                             {" || ", " && "},
                                             {"std::min", "std::max"},
                                             {"std::max", "std::min"},
                                             {"true", "false"},
                                             {"false", "true"},
                                             {"0", "1"},
                                             {"1", "0"},
                                             {"1", "2"},
                                             {"2", "3"}});

bool IsWordCharacter(char c) {
  return absl::ascii_isalnum(c) || c == '_' || c == '.' || c == '\'';
}

// An assignment or a call that fills its line, with or without an `if` or a
// loop before it.
bool IsDroppable(const std::string& code, const std::string& previous) {
  const std::string text(absl::StripAsciiWhitespace(code));
  const bool whole = text.ends_with(';') && code.starts_with("  ") &&
                     (previous.ends_with(';') || previous.ends_with('{') ||
                      previous.ends_with('}'));
  const std::string start = text.substr(0, text.find_first_of("=(;{"));
  const bool declares = absl::StripTrailingAsciiWhitespace(start).find(' ') !=
                            absl::string_view::npos &&
                        !start.ends_with("+") && !start.ends_with("-") &&
                        start.find('[') == std::string::npos;
  return whole && !declares && !text.starts_with("return") &&
         !text.starts_with('}');
}

std::vector<std::string> ChangedLines(const std::string& code,
                                      const std::string& previous) {
  std::vector<std::string> changed;
  for (const auto& [from, to] : kSwaps) {
    for (std::size_t at = code.find(from); at != std::string::npos;
         at = code.find(from, at + 1)) {
      const bool inside_word =
          from[0] != ' ' && ((at > 0 && IsWordCharacter(code[at - 1])) ||
                             IsWordCharacter(code[at + from.size()]));
      if (!inside_word)
        changed.push_back(std::string(code).replace(at, from.size(), to));
    }
  }
  if (IsDroppable(code, previous))
    changed.push_back("/* " + std::string(absl::StripAsciiWhitespace(code)) +
                      " */");
  return changed;
}

}  // namespace

std::vector<Mutant> MakeMutants(const std::string& source, std::size_t limit) {
  const std::vector<std::string> lines = absl::StrSplit(source, '\n');
  std::vector<std::pair<std::size_t, std::string>> changes;
  std::string previous;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::string code(absl::StripTrailingAsciiWhitespace(
        lines[i].substr(0, lines[i].find("//"))));
    if (code.empty() || code[0] == '#') continue;
    for (std::string& line : ChangedLines(code, previous))
      changes.emplace_back(i, std::move(line));
    previous = code;
  }
  std::vector<Mutant> mutants(std::min(limit, changes.size()));
  for (std::size_t i = 0; i < mutants.size(); ++i) {
    const auto& [index, line] = changes[i * changes.size() / mutants.size()];
    std::vector<std::string> edited = lines;
    edited[index] = line;
    mutants[i] = {
        absl::StrCat(index + 1, ": ", absl::StripAsciiWhitespace(line)),
        absl::StrJoin(edited, "\n")};
  }
  return mutants;
}

}  // namespace lemma
