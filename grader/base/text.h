// Small tools for text that comes from, or goes to, a person.

#ifndef GRADER_BASE_TEXT_H_
#define GRADER_BASE_TEXT_H_

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace lemma {

// Valid UTF-8 that cannot steer a terminal: stray bytes, and control characters
// other than newline and tab, become \xNN.
std::string Printable(std::string_view text);

// Printable(text), with newlines and tabs escaped too.
std::string OneLine(std::string_view text);

// Printable(text), safe inside an HTML element or a quoted attribute.
std::string EscapeHtml(std::string_view text);

// The text as one word of a shell command.
std::string ShellWord(std::string_view text);

// At most `limit` bytes of the text, followed by "..." if that is not all.
std::string Clipped(std::string_view text, std::size_t limit);

// One or more ASCII digits.
bool IsDigits(std::string_view text);

// With its first letter in upper case.
std::string Capitalized(std::string word);

// "1 student", "2 students".
std::string Counted(std::size_t count, const std::string& noun);

// What a link to this Markdown heading ends in: "the-cost" for "The cost".
std::string HeadingAnchor(std::string_view heading);

// "; did you mean kmp?" if a choice is close to the word, and "" otherwise.
std::string DidYouMean(std::string_view word,
                       const std::vector<std::string>& choices);

}  // namespace lemma

#endif  // GRADER_BASE_TEXT_H_
