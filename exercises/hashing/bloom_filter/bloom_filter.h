// A Bloom filter: a set of 64-bit keys in a few bits for each, which now and
// then claims a key that it does not hold, and never denies one that it does.
//
// The filter has `depth` rows of `width` bits, and a key sets one bit in each.
// The family that you are given here is fully random: the slots of different
// keys are independent. With n keys inserted, another key is then claimed with
// probability at most
//
//   rate = (1 - (1 - 1 / width)^n)^depth.
//
// Keep nothing outside the filter. The grader allows four times the bytes of
// the words, 256 bytes for each row, and 16 KiB beside them. It allows 300
// steps for each row or word that a complexity below names.

#ifndef EXERCISES_HASHING_BLOOM_FILTER_BLOOM_FILTER_H_
#define EXERCISES_HASHING_BLOOM_FILTER_BLOOM_FILTER_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "exercises/support/hash_family.h"
#include "exercises/support/random.h"

namespace lemma {

struct FilterSize {
  std::size_t width;  // bits in a row
  std::size_t depth;  // rows
};

// The bit of a key in a row has the number i = row * width + hashes[row](key),
// and is the bit of value 2^(i mod 64) in words[i / 64]. Just the bits of the
// inserted keys are set. There are ceil(width depth / 64) words.
struct BloomFilter {
  std::size_t width;
  std::vector<HashFunction> hashes;
  std::vector<std::uint64_t> words;
};

// Any size whose rate for n keys is at most delta, and whose width times depth
// is at most (1.45 n + 2) (log2(1 / delta) + 1).
//
// Constraints: 1 <= n <= 10^12; 1e-18 <= delta <= 0.99.
// Complexity: the grader allows two million steps.
// Example: for n = 1000 and delta = 0.01, width 1444 and depth 7 will do.
FilterSize BloomSize(std::uint64_t n, double delta);

// The filter of the empty set. Each row gets its own function, drawn from
// `family` independently of the others. All randomness comes from `random`.
//
// Constraints: width >= 1; depth >= 1.
// Complexity: O(rows + words).
// Example: the width 5 and the depth 2 give two functions and the one word 0.
BloomFilter MakeBloomFilter(FilterSize size, const HashFamily& family,
                            Random& random);

// Sets the key's bits.
//
// Constraints: the filter has a row.
// Complexity: O(rows).
// Example: with the width 5, a key whose slots are 1 and 4 sets the bits 1 and
//   9, so the word 0 becomes 514.
void Insert(BloomFilter& filter, std::uint64_t key);

// Whether all of the key's bits are set.
//
// Constraints: the filter has a row.
// Complexity: O(rows).
// Example: that filter claims just the keys whose slots are 1 and 4.
bool MayContain(const BloomFilter& filter, std::uint64_t key);

// Makes `filter` the filter of the union of both sets.
//
// Constraints: they are two objects with the same size and the same functions,
//   such as copies of one empty filter.
// Complexity: O(words).
// Example: the words 514 and 40 become 554.
void Unite(BloomFilter& filter, const BloomFilter& other);

}  // namespace lemma

#endif  // EXERCISES_HASHING_BLOOM_FILTER_BLOOM_FILTER_H_
