// Takes the nearest depth and searches for the narrowest rows that will do.
// Draws the last row first, and counts a key's set bits.

#include <algorithm>
#include <cmath>

#include "exercises/hashing/bloom_filter/bloom_filter.h"

namespace lemma {

FilterSize BloomSize(std::uint64_t n, double delta) {
  const std::size_t depth = std::max(1L, std::lround(-std::log2(delta)));
  std::size_t too_narrow = 1;
  std::size_t enough = 4 * n + 4;
  while (too_narrow + 1 < enough) {
    const std::size_t width = (too_narrow + enough) / 2;
    const double fill = -std::expm1(n * std::log1p(-1.0 / width));
    (std::pow(fill, depth) <= delta ? enough : too_narrow) = width;
  }
  return {enough, depth};
}

BloomFilter MakeBloomFilter(FilterSize size, const HashFamily& family,
                            Random& random) {
  BloomFilter filter = {
      size.width, std::vector<HashFunction>(size.depth),
      std::vector<std::uint64_t>((size.width * size.depth - 1) / 64 + 1)};
  std::generate(filter.hashes.rbegin(), filter.hashes.rend(),
                [&] { return family(size.width, random); });
  return filter;
}

void Insert(BloomFilter& filter, std::uint64_t key) {
  std::size_t start = 0;
  for (const HashFunction& hash : filter.hashes) {
    const std::size_t i = start + hash(key);
    filter.words[i >> 6] |= 1ULL << (i & 63);
    start += filter.width;
  }
}

bool MayContain(const BloomFilter& filter, std::uint64_t key) {
  std::size_t set = 0;
  for (std::size_t row = filter.hashes.size(); row-- > 0;) {
    const std::size_t i = row * filter.width + filter.hashes[row](key);
    set += filter.words[i >> 6] >> (i & 63) & 1;
  }
  return set == filter.hashes.size();
}

void Unite(BloomFilter& filter, const BloomFilter& other) {
  std::transform(other.words.begin(), other.words.end(), filter.words.begin(),
                 filter.words.begin(), std::bit_or<>());
}

}  // namespace lemma
