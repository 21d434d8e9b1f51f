#include "grader/base/text.h"

#include <algorithm>
#include <cctype>
#include <iterator>

namespace lemma {
namespace {

// The length of the harmless character that starts the text, or 0.
std::size_t PrintableLength(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80)
    return (lead >= ' ' && lead != 0x7f) || lead == '\n' || lead == '\t' ? 1
                                                                         : 0;
  const std::size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
  if (lead < 0xc2 || lead > 0xf4 || text.size() < length) return 0;
  char32_t code = lead & (0x7f >> length);
  for (const unsigned char next : text.substr(1, length - 1)) {
    if ((next & 0xc0) != 0x80) return 0;
    code = code << 6 | (next & 0x3f);
  }
  const char32_t least = length == 2 ? 0xa0 : length == 3 ? 0x800 : 0x10000;
  const bool surrogate = code >= 0xd800 && code <= 0xdfff;
  const bool reorders =
      (code >= 0x202a && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
  return code < least || code > 0x10ffff || surrogate || reorders ? 0 : length;
}

// The letters and digits of a word, in lower case and sorted.
std::string Letters(std::string_view word) {
  std::string letters;
  for (const unsigned char c : word) {
    if (std::isalnum(c) != 0) letters += static_cast<char>(std::tolower(c));
  }
  std::sort(letters.begin(), letters.end());
  return letters;
}

}  // namespace

std::string Printable(std::string_view text) {
  constexpr std::string_view kHex = "0123456789abcdef";
  std::string result;
  while (!text.empty()) {
    const std::size_t length = PrintableLength(text);
    if (length == 0) {
      const auto byte = static_cast<unsigned char>(text[0]);
      result += {'\\', 'x', kHex[byte >> 4], kHex[byte & 15]};
    }
    result += text.substr(0, length);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return result;
}

std::string OneLine(std::string_view text) {
  std::string line;
  for (const char c : Printable(text))
    line += c == '\n' ? "\\n" : c == '\t' ? "\\t" : std::string(1, c);
  return line;
}

std::string EscapeHtml(std::string_view text) {
  std::string result;
  for (const char c : Printable(text)) {
    switch (c) {
      case '&':
        result += "&amp;";
        break;
      case '<':
        result += "&lt;";
        break;
      case '>':
        result += "&gt;";
        break;
      case '"':
        result += "&quot;";
        break;
      case '\'':
        result += "&#39;";
        break;
      default:
        result += c;
    }
  }
  return result;
}

std::string ShellWord(std::string_view text) {
  const auto plain = [](unsigned char c) {
    return std::isalnum(c) != 0 ||
           std::string_view("_-./,:=@+").find(static_cast<char>(c)) !=
               std::string_view::npos;
  };
  if (!text.empty() && std::all_of(text.begin(), text.end(), plain))
    return std::string(text);
  std::string word = "'";
  for (const char c : text)
    word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

std::string Clipped(std::string_view text, std::size_t limit) {
  return std::string(text.substr(0, limit)) +
         (text.size() > limit ? "..." : "");
}

bool IsDigits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == text.npos;
}

std::string Capitalized(std::string word) {
  if (!word.empty())
    word[0] =
        static_cast<char>(std::toupper(static_cast<unsigned char>(word[0])));
  return word;
}

std::string Counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string HeadingAnchor(std::string_view heading) {
  std::string anchor;
  for (const unsigned char c : heading) {
    if (c == ' ') anchor += '-';
    if (std::isalnum(c) != 0 || c == '_' || c == '-')
      anchor += static_cast<char>(std::tolower(c));
  }
  return anchor;
}

// Compares words as bags of letters, which forgives swaps, case and punctuation
// and, unlike an edit distance, is not the answer to an exercise.
std::string DidYouMean(std::string_view word,
                       const std::vector<std::string>& choices) {
  const std::string letters = Letters(word);
  std::string best;
  std::size_t least = letters.size() < 3 ? 2 : letters.size() < 8 ? 3 : 4;
  for (const std::string& choice : choices) {
    const std::string other = Letters(choice);
    std::string difference;
    std::set_symmetric_difference(letters.begin(), letters.end(), other.begin(),
                                  other.end(), std::back_inserter(difference));
    const bool nested =
        word.size() >= 3 && (choice.find(word) != std::string::npos ||
                             word.find(choice) != std::string::npos);
    const std::size_t distance =
        std::min(difference.size(), nested ? 2 : difference.size());
    if (distance < least) {
      least = distance;
      best = choice;
    }
  }
  return best.empty() ? "" : "; did you mean " + best + "?";
}

}  // namespace lemma
