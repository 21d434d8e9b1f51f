// Finds the smallest filter by trying every depth.
// Written from the handout alone.

#include <algorithm>
#include <cmath>
#include <functional>

#include "exercises/hashing/bloom_filter/bloom_filter.h"

using namespace std;

namespace lemma {

using u64 = uint64_t;

FilterSize BloomSize(u64 n, double delta) {
  FilterSize best{0, 0};
  long double bits = 1e40L;
  for (size_t d = 1; d <= 70; d++) {
    long double q = powl(delta * (1 - 1e-13L), 1.0L / d);
    long double w = ceill(-1 / expm1l(log1pl(-q) / n));
    w = max(w, 2.0L);
    if (w * d < bits && w < 1e18L)
      bits = w * d, best = {static_cast<size_t>(w), d};
  }
  return best;
}

BloomFilter MakeBloomFilter(FilterSize s, const HashFamily& f, Random& random) {
  BloomFilter b{s.width, vector<HashFunction>(s.depth),
                vector<u64>((s.width * s.depth + 63) / 64)};
  for (size_t i = s.depth; i--;) b.hashes[i] = f(s.width, random);
  return b;
}

void Insert(BloomFilter& f, u64 key) {
  size_t base = 0;
  for (const auto& h : f.hashes) {
    u64 i = base + h(key);
    f.words[i / 64] |= 1ULL << i % 64;
    base += f.width;
  }
}

bool MayContain(const BloomFilter& f, u64 key) {
  bool ok = true;
  for (size_t r = f.hashes.size(); r--;) {
    u64 i = r * f.width + f.hashes[r](key);
    ok &= f.words[i / 64] >> i % 64 & 1;
  }
  return ok;
}

void Unite(BloomFilter& f, const BloomFilter& o) {
  ranges::transform(f.words, o.words, f.words.begin(), bit_or<>());
}

}  // namespace lemma
