// Shuffles once, and finds the least and the greatest key by a scan.
// Written from the handout alone.

#include <algorithm>
#include <vector>

#include "exercises/randomized/quickselect/quickselect.h"

using namespace std;

namespace lemma {

static Key Go(vector<Key> v, size_t k) {
  if (k == 1) return *min_element(v.begin(), v.end());
  if (k == v.size()) return *max_element(v.begin(), v.end());
  vector<Key> lo, hi;
  Key p = v[0];
  for (size_t i = 1; i < v.size(); i++) {
    if (v[i] < p)
      lo.push_back(v[i]);
    else if (p < v[i])
      hi.push_back(v[i]);
  }
  if (k <= lo.size()) return Go(std::move(lo), k);
  size_t d = v.size() - hi.size();
  if (k <= d) return p;
  return Go(std::move(hi), k - d);
}

Key Select(span<Key> keys, size_t k, Random& random) {
  for (size_t i = 1; i < keys.size(); i++)
    swap(keys[i], keys[random.Below(i + 1)]);
  return Go({keys.begin(), keys.end()}, k);
}

Key Median(span<Key> keys, Random& random) {
  return Select(keys, (keys.size() + 1) / 2, random);
}

}  // namespace lemma
