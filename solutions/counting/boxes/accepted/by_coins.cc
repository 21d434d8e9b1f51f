// Counts partitions as ways to pay with coins of 1 to k, unlike boxes by their
// closed forms, and like boxes by recursion with a memo.

#include <map>
#include <vector>

#include "boxes.h"
using namespace std;

namespace lemma {

// The ways to place `left` more objects when `used` boxes are taken, so that in
// the end from `least` to `most` are.
struct Search {
  size_t least, most;
  map<pair<size_t, size_t>, Count> memo;

  Count Ways(size_t left, size_t used) {
    if (used > most || used + left < least) return 0;
    if (left == 0) return 1;
    if (auto known = memo.find({left, used}); known != memo.end())
      return known->second;
    Count ways = Ways(left - 1, used + 1);
    if (ways && used > 0)
      ways = CheckedAdd(ways, CheckedMultiply(used, Ways(left - 1, used)));
    return memo[{left, used}] = ways;
  }
};

Count UnlikeIntoUnlike(size_t n, size_t k) {
  return n == 0 ? 1 : CheckedMultiply(k, UnlikeIntoUnlike(n - 1, k));
}

Count LikeIntoUnlike(size_t n, size_t k) {
  unsigned __int128 ways = 1;
  for (size_t i = 1; i <= n; ++i) {
    ways = ways * (k + i - 1) / i;
    if (ways >> 64) return nullopt;
  }
  return ways;
}

Count Stirling(size_t n, size_t k) { return Search{k, k}.Ways(n, 0); }

Count UnlikeIntoLike(size_t n, size_t k) { return Search{0, k}.Ways(n, 0); }

Count LikeIntoLike(size_t n, size_t k) {
  vector<Count> ways(n + 1, 0);
  ways[0] = 1;
  for (size_t coin = 1; coin <= k; ++coin) {
    for (size_t sum = coin; sum <= n; ++sum)
      ways[sum] = CheckedAdd(ways[sum], ways[sum - coin]);
  }
  return ways[n];
}

Count Partitions(size_t n, size_t k) {
  return k > n ? 0 : LikeIntoLike(n - k, k);
}

}  // namespace lemma
