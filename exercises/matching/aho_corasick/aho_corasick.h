// Aho-Corasick: finds many patterns in one pass over the text.
//
// Strings are arbitrary bytes, and a view does not end in a NUL. n is the
// length of the text, and M that of all the patterns together. There may be no
// pattern; one may lie inside another, or be listed twice.
//
// A node of the patterns' trie is a prefix of some pattern, and its depth is
// that prefix's length. The answers speak of depths, so the trie's layout is up
// to you. There are 256 MiB of memory: enough for a vector of nodes with 256
// ints each, but not with 256 std::size_t.

#ifndef EXERCISES_MATCHING_AHO_CORASICK_AHO_CORASICK_H_
#define EXERCISES_MATCHING_AHO_CORASICK_AHO_CORASICK_H_

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

namespace lemma {

// Where the failure links lead. Entry [p][i] is the length of the longest
// proper suffix of patterns[p][0..i] that is a prefix of some pattern.
//
// Constraints: no pattern is empty; M <= 70000.
// Complexity: O(M); the grader allows 10000 steps for each letter.
// Example: {"key", "eye"} gives {{0, 1, 2}, {0, 0, 1}}.
std::vector<std::vector<std::size_t>> FailureDepths(
    std::span<const std::string_view> patterns);

// Entry i is the length of the longest prefix of any pattern that ends at
// text[i]. There are n entries.
//
// Constraints: no pattern is empty; M <= 70000.
// Complexity: O(n + M); the grader allows 1000 (n + 10 M) steps.
// Example: text "keyes", patterns {"key", "eye"} gives {1, 2, 3, 3, 0}.
std::vector<std::size_t> AhoCorasickStates(
    std::string_view text, std::span<const std::string_view> patterns);

// patterns[pattern] occurs in the text, and starts at text[shift].
struct Match {
  std::size_t pattern;
  std::size_t shift;
};

// Every match, once, in any order. A pattern that is listed twice is reported
// under both of its numbers.
//
// Constraints: no pattern is empty; M <= 70000.
// Complexity: O(n + M + z) for z matches; the grader allows 1000 (n + 10 M + z)
// steps.
// Example: text "keyes", patterns {"key", "eye"} gives {{0, 0}, {1, 1}}.
std::vector<Match> AhoCorasickFindAll(
    std::string_view text, std::span<const std::string_view> patterns);

}  // namespace lemma

#endif  // EXERCISES_MATCHING_AHO_CORASICK_AHO_CORASICK_H_
