#include "exercises/hashing/bloom_filter/bloom_filter.h"

#include <cmath>
#include <cstddef>
#include <cstdint>

namespace lemma {
namespace {

constexpr std::size_t kWordBits = 64;

std::size_t BitOf(const BloomFilter& filter, std::size_t row,
                  std::uint64_t key) {
  return row * filter.width + filter.hashes[row](key);
}

std::uint64_t Mask(std::size_t bit) {
  return std::uint64_t{1} << (bit % kWordBits);
}

}  // namespace

// A stranger passes a row of this width with probability at most 1/2.
FilterSize BloomSize(std::uint64_t n, double delta) {
  return {.width = static_cast<std::size_t>(std::ceil(n / std::log(2.0))) + 1,
          .depth = static_cast<std::size_t>(std::ceil(-std::log2(delta)))};
}

BloomFilter MakeBloomFilter(FilterSize size, const HashFamily& family,
                            Random& random) {
  BloomFilter filter = {.width = size.width};
  for (std::size_t row = 0; row < size.depth; ++row)
    filter.hashes.push_back(family(size.width, random));
  filter.words.resize((size.width * size.depth + kWordBits - 1) / kWordBits);
  return filter;
}

void Insert(BloomFilter& filter, std::uint64_t key) {
  for (std::size_t row = 0; row < filter.hashes.size(); ++row) {
    const std::size_t bit = BitOf(filter, row, key);
    filter.words[bit / kWordBits] |= Mask(bit);
  }
}

bool MayContain(const BloomFilter& filter, std::uint64_t key) {
  for (std::size_t row = 0; row < filter.hashes.size(); ++row) {
    // Bits are never cleared, so a clear one proves that the key is absent.
    const std::size_t bit = BitOf(filter, row, key);
    if ((filter.words[bit / kWordBits] & Mask(bit)) == 0) return false;
  }
  return true;
}

void Unite(BloomFilter& filter, const BloomFilter& other) {
  for (std::size_t i = 0; i < filter.words.size(); ++i)
    filter.words[i] |= other.words[i];
}

}  // namespace lemma
