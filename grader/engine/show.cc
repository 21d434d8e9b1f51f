#include "grader/engine/show.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdio>

namespace lemma::engine {
namespace {

constexpr std::size_t kShownBytes = 72;
constexpr std::size_t kLongRun = 24;

std::string Quoted(std::string_view bytes) {
  std::string text = "\"";
  for (const unsigned char byte : bytes) {
    const bool plain = byte >= ' ' && byte < 0x7f;
    std::array<char, 5> piece{};
    std::snprintf(piece.data(), piece.size(),
                  !plain                        ? "\\x%02x"
                  : byte == '"' || byte == '\\' ? "\\%c"
                                                : "%c",
                  byte);
    text += piece.data();
  }
  return text + "\"";
}

std::size_t RunLength(std::string_view bytes) {
  return std::min(bytes.find_first_not_of(bytes[0]), bytes.size());
}

}  // namespace

// Long runs are written as powers: "a"^1000 "b".
std::string ShowBytes(std::string_view bytes) {
  if (bytes.empty()) return Quoted(bytes);
  std::string text;
  std::string_view rest = bytes;
  while (!rest.empty() && text.size() < kShownBytes) {
    if (!text.empty()) text += " ";
    std::size_t length = RunLength(rest);
    if (length >= kLongRun) {
      text += Quoted(rest.substr(0, 1)) + "^" + std::to_string(length);
    } else {
      while (length < std::min(rest.size(), kShownBytes) &&
             RunLength(rest.substr(length, kLongRun)) < kLongRun)
        ++length;
      text += Quoted(rest.substr(0, length));
    }
    rest.remove_prefix(length);
  }
  return rest.empty()
             ? text
             : text + "... (" + std::to_string(bytes.size()) + " bytes)";
}

std::string ShowReal(double value) {
  std::array<char, 32> digits{};
  return {digits.data(),
          std::to_chars(digits.begin(), digits.end(), value).ptr};
}

std::vector<Field> Label(std::string_view names,
                         std::vector<std::string> texts) {
  std::vector<Field> fields;
  for (std::string& text : texts) {
    names.remove_prefix(names.find_first_not_of(", "));
    fields.push_back(
        {std::string(names.substr(0, names.find(','))), std::move(text)});
    names.remove_prefix(fields.back().label.size());
  }
  return fields;
}

std::string ShowRecord(const std::vector<Field>& fields) {
  std::string text;
  for (const Field& field : fields)
    text += (text.empty() ? "" : ", ") + field.label + " " + field.text;
  return "{" + text + "}";
}

}  // namespace lemma::engine
