// Takes maxima over ranks in a Fenwick tree, prefers falling runs, and builds
// rising blocks in falling order.

#include <algorithm>

#include "monotone_subsequence.h"
using namespace std;

vector<lemma::Label> lemma::Labels(span<const int64_t> values) {
  const int n = static_cast<int>(values.size());
  vector<int64_t> sorted(values.begin(), values.end());
  sort(sorted.begin(), sorted.end());
  const auto enter = [n](vector<size_t>& tree, int rank) {
    size_t best = 0;
    for (int r = rank; r > 0; r -= r & -r) best = max(best, tree[r]);
    for (int r = rank; r <= n; r += r & -r) tree[r] = max(tree[r], best + 1);
    return best + 1;
  };
  vector<size_t> above(n + 1), below(n + 1);
  vector<Label> labels(n);
  for (int i = n - 1; i >= 0; --i) {
    const int rank = static_cast<int>(ranges::lower_bound(sorted, values[i]) -
                                      sorted.begin());
    labels[i] = {enter(above, n - rank), enter(below, rank + 1)};
  }
  return labels;
}

vector<size_t> lemma::LongestMonotone(span<const int64_t> values,
                                      span<const Label> labels) {
  size_t up = 0, down = 0;
  for (auto [r, f] : labels) up = max(up, r), down = max(down, f);
  vector<size_t> run;
  for (size_t i = 0; i < values.size(); ++i) {
    const size_t length = down >= up ? labels[i].falling : labels[i].rising;
    const bool goes_on =
        run.empty() || (values[i] < values[run.back()]) == (down >= up);
    if (goes_on && length + run.size() == max(up, down)) run.push_back(i);
  }
  return run;
}

vector<int64_t> lemma::WithoutLongRuns(size_t max_rising, size_t max_falling) {
  vector<int64_t> values;
  for (size_t i = 0; i < max_rising * max_falling; ++i)
    values.push_back(static_cast<int64_t>(i % max_rising) -
                     5000 * static_cast<int64_t>(i / max_rising));
  return values;
}
