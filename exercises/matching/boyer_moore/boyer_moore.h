// Boyer-Moore: compares from the pattern's end, and skips text without reading
// it.
//
// Strings are arbitrary bytes, and a view does not end in a NUL. n is the
// length of the text and m that of the pattern, which may be the longer one.

#ifndef EXERCISES_MATCHING_BOYER_MOORE_BOYER_MOORE_H_
#define EXERCISES_MATCHING_BOYER_MOORE_BOYER_MOORE_H_

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

namespace lemma {

// The table `last`, with 256 entries. That of the byte c, from 0 to 255, is 1
// more than the last index of c in the pattern, or 0 if c is not in it.
//
// Constraints: m >= 1.
// Complexity: O(m); the grader allows 400 steps for each letter.
// Example: "abcab" gives 4 for 'a', 5 for 'b', 3 for 'c' and 0 for the rest.
std::vector<std::size_t> BadCharacterTable(std::string_view pattern);

// The table `good`, with m + 1 entries. Suppose that the pattern's last k
// letters have matched, and that pattern[j], for j = m - 1 - k, has not. Entry
// k is the smallest move d >= 1 for which both of these hold:
//
//   - pattern[i - d] == pattern[i] for each i > j with i >= d;
//   - pattern[j - d] != pattern[j], if j >= d.
//
// Entry m is for a full match, where j is -1.
//
// Constraints: m >= 1.
// Complexity: O(m); the grader allows 400 steps for each letter. A right table
// in O(m^3) earns part of the marks.
// Example: "abcab" gives {1, 5, 3, 3, 3, 3}.
std::vector<std::size_t> GoodSuffixTable(std::string_view pattern);

// A text that you read a letter at a time. The grader provides it, and counts
// the reads.
class CountedText {
 public:
  virtual ~CountedText() = default;

  virtual std::size_t size() const = 0;        // n
  virtual char Read(std::size_t i) const = 0;  // text[i]; needs i < n
};

// Two lists of shifts, each in rising order.
struct Alignments {
  std::vector<std::size_t> tried;    // those at which letters were compared
  std::vector<std::size_t> matches;  // those at which the pattern occurs
};

// Starts at shift 0, and goes on while the pattern fits in the text. At each
// shift it compares from the pattern's end. After a match it moves by good[m].
// If k letters match and pattern[j] then meets the byte c, it moves by the
// larger of good[k] and j + 1 - last[c], of which the second may be negative.
//
// Constraints: m >= 1; last and good are the pattern's tables, given to you.
// Complexity: O(1) for each letter compared. In random text over 26 or more
// letters, with m >= 64, the grader allows n / 4 reads.
// Example: "abcab" in "abcadcacbbabaabcab" tries {0, 5, 10, 13}; {13} matches.
Alignments BoyerMoore(const CountedText& text, std::string_view pattern,
                      std::span<const std::size_t> last,
                      std::span<const std::size_t> good);

}  // namespace lemma

#endif  // EXERCISES_MATCHING_BOYER_MOORE_BOYER_MOORE_H_
