// Sorts, takes the fullest box, and fills the boxes in blocks.

#include <algorithm>
#include <numeric>

#include "pigeonhole.h"
using namespace std;
using Wide = unsigned __int128;

uint64_t lemma::GuaranteedLoad(uint64_t objects, uint64_t boxes) {
  return (Wide{objects} + boxes - 1) / boxes;
}

lemma::Count lemma::ObjectsNeeded(uint64_t boxes, uint64_t load) {
  const Wide needed = Wide{boxes} * load - boxes + 1;
  return needed >> 64 ? Count() : Count(needed);
}

uint64_t lemma::CrowdedBox(span<const uint64_t> placing, uint64_t) {
  vector<uint64_t> sorted(placing.begin(), placing.end());
  sort(sorted.begin(), sorted.end());
  size_t most = 0;
  uint64_t fullest = 0;
  for (size_t i = 0; i < sorted.size(); ++i) {
    if (sorted[i - most] == sorted[i]) fullest = sorted[i], ++most;
  }
  return fullest;
}

optional<pair<size_t, size_t>> lemma::CollidingPair(
    span<const uint64_t> placing) {
  vector<size_t> order(placing.size());
  iota(order.begin(), order.end(), 0);
  sort(order.begin(), order.end(),
       [&](size_t a, size_t b) { return placing[a] > placing[b]; });
  for (size_t i = 1; i < order.size(); ++i) {
    if (placing[order[i]] == placing[order[i - 1]])
      return pair(order[i], order[i - 1]);
  }
  return {};
}

vector<uint64_t> lemma::EvenestPlacing(size_t objects, uint64_t boxes) {
  vector<uint64_t> placing;
  for (size_t i = 0; i < objects; ++i)
    placing.push_back(Wide{i} * boxes / objects);
  return placing;
}
