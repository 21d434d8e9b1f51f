// Writes results the way the lectures' tables do.

#ifndef SOLUTIONS_BY_HAND_ROW_H_
#define SOLUTIONS_BY_HAND_ROW_H_

#include <functional>
#include <sstream>
#include <string>
#include <vector>

namespace lemma {

using Rows = std::vector<std::string>;

// The arguments, with a space between each two.
std::string Cells(const auto& first, const auto&... rest) {
  std::ostringstream out;
  out << first;
  ((out << ' ' << rest), ...);
  return out.str();
}

// What `cell` makes of each item, with a space between each two.
template <typename Cell = std::identity>
std::string Row(const auto& items, Cell cell = {}) {
  std::string row;
  for (const auto& item : items) row += ' ' + Cells(std::invoke(cell, item));
  return row.erase(0, 1);
}

// The same for the numbers from `first` to `last`.
std::string Row(int first, int last, auto cell) {
  std::vector<int> numbers;
  for (int i = first; i <= last; ++i) numbers.push_back(i);
  return Row(numbers, cell);
}

}  // namespace lemma

#endif  // SOLUTIONS_BY_HAND_ROW_H_
