// Perfect hashing (Fredman, Komlos and Szemeredi): a fixed set of n keys in
// O(n) space, where every look-up takes two probes at worst.
//
// A first function splits the keys into n groups. A group of n_j keys gets a
// bucket of n_j^2 slots, and a function of its own under which none collide.
// Everywhere the keys are different and below 2^62, and all randomness comes
// from `random`.

#ifndef EXERCISES_HASHING_PERFECT_HASH_PERFECT_HASH_H_
#define EXERCISES_HASHING_PERFECT_HASH_PERFECT_HASH_H_

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "exercises/support/hash_family.h"
#include "exercises/support/random.h"

namespace lemma {

// Each key stands once in groups[hash(key)], anywhere in it.
struct Split {
  HashFunction hash;
  std::vector<std::vector<std::uint64_t>> groups;
};

// Each key of the group stands in slots[hash(key)], and the other slots are
// empty. The bucket of an empty group has no slots, and its function may be
// unset.
struct Bucket {
  HashFunction hash;
  std::vector<std::optional<std::uint64_t>> slots;
};

// Each key stands in buckets[hash(key)]. The table of no keys has no buckets,
// and its function may be unset.
struct PerfectTable {
  HashFunction hash;
  std::vector<Bucket> buckets;
};

// A family that works modulo p, the smallest prime above `bound` (< 2^62). It
// is universal on the keys below p. Its functions take any key, but keys that
// are congruent modulo p always collide.
using FamilyAbove = std::function<HashFamily(std::uint64_t bound)>;

// The keys in n groups, under a function drawn from `family`. The sum of the
// n_j^2 has an expectation of at most 2n - 1.
//
// Constraints: n >= 1; the family is universal on the keys.
// Complexity: O(n).
// Example: {3, 5, 9, 14} under key mod 4 gives {}, {5, 9}, {14} and {3}.
Split DrawSplit(std::span<const std::uint64_t> keys, const HashFamily& family,
                Random& random);

// One attempt at a bucket of n^2 slots, under a function drawn from `family`:
// nothing if two keys collide. It succeeds with probability at least
// (n + 1) / (2n), which is more than 1/2.
//
// Constraints: n >= 1; the family is universal on the keys.
// Complexity: O(n^2).
// Example: {5, 9} gives nothing under key mod 4. Under a function that sends
//   them to 3 and 2, it gives the slots empty, empty, 9, 5.
std::optional<Bucket> TryBucket(std::span<const std::uint64_t> keys,
                                const HashFamily& family, Random& random);

// A table with n buckets and, for n >= 1, fewer than 4n slots in all, on every
// run. Hash each key only with a family whose prime is above it.
//
// Constraints: n >= 0.
// Complexity: O(n) expected; the grader allows 10000 steps for each key.
// Example: the split above leads to buckets of 0, 4, 1 and 1 slots.
PerfectTable Build(std::span<const std::uint64_t> keys,
                   const FamilyAbove& family_above, Random& random);

// Whether the key is in the table.
//
// Constraints: the table is laid out as described above, whatever its number of
//   slots; the key is any 64-bit number.
// Complexity: O(1) at worst; the grader allows two calls of hash functions and
//   300 steps.
// Example: in that table, 9 is found, and 8 and 13 are not.
bool Contains(const PerfectTable& table, std::uint64_t key);

}  // namespace lemma

#endif  // EXERCISES_HASHING_PERFECT_HASH_PERFECT_HASH_H_
