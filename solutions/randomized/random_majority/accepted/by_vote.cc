// For two rounds or more, takes a majority vote instead of drawing.
// Written from the handout alone.

#include <algorithm>
#include <bit>
#include <random>

#include "exercises/randomized/random_majority/random_majority.h"

using namespace std;

namespace lemma {

using u64 = uint64_t;

static optional<Key> Verify(span<const Key> k, Key c) {
  if (2 * static_cast<size_t>(count(k.begin(), k.end(), c)) > k.size())
    return c;
  return nullopt;
}

optional<Key> GuessMajority(span<const Key> k, Random& random) {
  if (k.empty()) return nullopt;
  return Verify(k, k[uniform_int_distribution<int>(0, k.size() - 1)(random)]);
}

optional<Key> FindMajority(span<const Key> k, int rounds, Random& random) {
  if (!rounds || k.empty()) return nullopt;
  if (rounds == 1) return GuessMajority(k, random);
  Key c;
  size_t lead = 0;
  for (Key x : k) {
    if (!lead)
      c = x, lead = 1;
    else if (x == c)
      lead++;
    else
      lead--;
  }
  return Verify(k, c);
}

int RoundsFor(u64 odds) { return bit_width(odds - 1); }

}  // namespace lemma
