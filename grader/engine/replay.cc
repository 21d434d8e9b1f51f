#include "grader/engine/replay.h"

#include <vector>

#include "absl/strings/escaping.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"

namespace lemma {

std::string Replay::Token() const {
  return absl::StrCat(property, ":", claim, ":", absl::Hex(seed),
                      input.empty() ? "" : ":",
                      absl::WebSafeBase64Escape(input));
}

std::optional<Replay> Replay::Parse(std::string_view token) {
  const std::vector<std::string> parts =
      absl::StrSplit(std::string(token), ':');
  Replay replay = {.property = parts[0]};
  const bool ok = (parts.size() == 3 ||
                   (parts.size() == 4 &&
                    absl::WebSafeBase64Unescape(parts[3], &replay.input))) &&
                  absl::SimpleAtoi(parts[1], &replay.claim) &&
                  absl::SimpleHexAtoi(parts[2], &replay.seed);
  return ok ? std::optional(replay) : std::nullopt;
}

}  // namespace lemma
