// Follows no chain of borders. z[s] is how far the pattern agrees with itself
// from s on, and the longest border that ends at i starts at the first s whose
// agreement reaches i.

#include <algorithm>

#include "prefix_function.h"

std::vector<std::size_t> lemma::PrefixFunction(std::string_view pattern) {
  const int m = static_cast<int>(pattern.size());
  std::vector<int> z(m);
  std::vector<std::size_t> pi(m);
  for (int s = 1, left = 0, right = 0; s < m; ++s) {
    if (s < right) z[s] = std::min(right - s, z[s - left]);
    while (s + z[s] < m && pattern[z[s]] == pattern[s + z[s]]) ++z[s];
    if (s + z[s] <= right) continue;
    for (int i = std::max(s, right); i < s + z[s]; ++i) pi[i] = i - s + 1;
    left = s;
    right = s + z[s];
  }
  return pi;
}
