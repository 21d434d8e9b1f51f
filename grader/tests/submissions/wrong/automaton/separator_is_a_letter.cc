// kind: rare_structure
// fault: SuffixFunction takes the prefix function of pattern + "#" + word, capped at m; a word that holds the pattern followed by "#" gives a border through the separator.
// witness: SuffixFunction("ab", "ab#a") -> this file: 2; reference: 1
#include "exercises/matching/automaton/automaton.h"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

namespace lemma {
namespace {

// Finds a letter's column in constant time.
class Columns {
 public:
  explicit Columns(std::string_view alphabet) {
    for (std::size_t j = 0; j < alphabet.size(); ++j)
      columns_[Byte(alphabet[j])] = j;
  }

  std::size_t Of(char letter) const { return columns_[Byte(letter)]; }

 private:
  static int Byte(char letter) { return static_cast<unsigned char>(letter); }

  std::array<std::size_t, 256> columns_{};
};

}  // namespace

std::size_t SuffixFunction(std::string_view pattern, std::string_view word) {
  const std::string joined = std::string(pattern) + '#' + std::string(word);
  std::vector<std::size_t> pi(joined.size());
  for (std::size_t i = 1, k = 0; i < joined.size(); ++i) {
    while (k > 0 && joined[k] != joined[i]) k = pi[k - 1];
    if (joined[k] == joined[i]) ++k;
    pi[i] = k;
  }
  return std::min({pi.back(), pattern.size(), word.size()});
}

TransitionTable BuildTable(std::string_view pattern,
                           std::string_view alphabet) {
  const std::size_t m = pattern.size();
  const Columns columns(alphabet);
  TransitionTable table(m + 1);
  table[0].assign(alphabet.size(), 0);
  table[0][columns.Of(pattern[0])] = 1;
  std::size_t x = 0;
  for (std::size_t q = 1; q < m; ++q) {
    // Invariant: the rows before q are complete, and x is sigma(pattern[1..q)).
    const std::size_t j = columns.Of(pattern[q]);
    table[q] = table[x];
    table[q][j] = q + 1;
    x = table[x][j];
  }
  table[m] = table[x];
  return table;
}

std::vector<std::size_t> AutomatonStates(const TransitionTable& table,
                                         std::string_view alphabet,
                                         std::string_view text) {
  const Columns columns(alphabet);
  std::vector<std::size_t> states(text.size());
  std::size_t q = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    // Invariant: q is sigma(text[0..i)).
    q = table[q][columns.Of(text[i])];
    states[i] = q;
  }
  return states;
}

std::vector<std::size_t> AutomatonFindAll(const TransitionTable& table,
                                          std::string_view alphabet,
                                          std::string_view text) {
  const std::size_t m = table.size() - 1;
  const std::vector<std::size_t> states =
      AutomatonStates(table, alphabet, text);
  std::vector<std::size_t> shifts;
  for (std::size_t i = 0; i < states.size(); ++i) {
    if (states[i] == m) shifts.push_back(i + 1 - m);
  }
  return shifts;
}

}  // namespace lemma
