// Fills the table a column at a time from the prefix function, and searches
// the alphabet for each letter of the text.

#include <string>

#include "automaton.h"

namespace lemma {

std::size_t SuffixFunction(std::string_view pattern, std::string_view word) {
  std::size_t best = 0;
  for (std::size_t k = 1; k <= pattern.size() && k <= word.size(); ++k) {
    if (std::string(word.substr(word.size() - k)) == pattern.substr(0, k))
      best = k;
  }
  return best;
}

TransitionTable BuildTable(std::string_view pattern,
                           std::string_view alphabet) {
  const int m = static_cast<int>(pattern.size());
  std::vector<int> border(m + 1, -1);
  for (int q = 0; q < m; ++q) {
    int k = border[q];
    while (k >= 0 && pattern[k] != pattern[q]) k = border[k];
    border[q + 1] = k + 1;
  }
  TransitionTable table(m + 1);
  for (const char letter : alphabet) {
    for (int q = 0; q <= m; ++q) {
      if (q < m && pattern[q] == letter) {
        table[q].push_back(q + 1);
      } else {
        table[q].push_back(q == 0 ? 0 : table[border[q]].back());
      }
    }
  }
  return table;
}

std::vector<std::size_t> AutomatonStates(const TransitionTable& table,
                                         std::string_view alphabet,
                                         std::string_view text) {
  std::vector<std::size_t> states;
  for (const char letter : text)
    states.push_back(
        table[states.empty() ? 0 : states.back()][alphabet.find(letter)]);
  return states;
}

std::vector<std::size_t> AutomatonFindAll(const TransitionTable& table,
                                          std::string_view alphabet,
                                          std::string_view text) {
  std::vector<std::size_t> shifts;
  for (std::size_t read = 0, q = 0; read < text.size();) {
    q = table.at(q).at(alphabet.find(text[read++]));
    if (q + 1 == table.size()) shifts.push_back(read - q);
  }
  return shifts;
}

}  // namespace lemma
