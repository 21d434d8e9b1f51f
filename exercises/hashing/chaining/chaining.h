// A set of 64-bit keys, as a hash table with chaining.
//
// The table has m chains and holds n keys; alpha = n / m is its load. Whatever
// the keys are, the chain that a key belongs to has an expected length of at
// most alpha if the key is absent, and at most 1 + alpha if it is present.
//
// With alpha <= 1 the grader allows 600 steps for each chain made and for each
// operation, on average.

#ifndef EXERCISES_HASHING_CHAINING_CHAINING_H_
#define EXERCISES_HASHING_CHAINING_CHAINING_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "exercises/support/hash_family.h"
#include "exercises/support/random.h"

namespace lemma {

// Each key of the set stands once in chains[hash(key)], anywhere in it, and
// nothing else is stored. The number of chains never changes.
struct ChainedTable {
  HashFunction hash;
  std::vector<std::vector<std::uint64_t>> chains;
};

// An empty table with m chains, on a function drawn from `family`. All
// randomness comes from `random`.
//
// Constraints: m >= 1.
// Complexity: O(m).
// Example: m = 3 gives the chains {}, {} and {}.
ChainedTable MakeChainedTable(std::size_t m, const HashFamily& family,
                              Random& random);

// Adds the key to the set. Returns whether it was absent before.
//
// Constraints: none; n may exceed m.
// Complexity: O(1 + alpha) expected.
// Example: inserting 8 twice returns true and then false, and stores it once.
bool Insert(ChainedTable& table, std::uint64_t key);

// Whether the key is in the set.
//
// Constraints: none.
// Complexity: O(1 + alpha) expected.
// Example: after inserting 8, it is true for 8 and false for 6.
bool Contains(const ChainedTable& table, std::uint64_t key);

// Removes the key from the set. Returns whether it was present before.
//
// Constraints: none.
// Complexity: O(1 + alpha) expected.
// Example: after inserting 8, erasing it twice returns true and then false.
bool Erase(ChainedTable& table, std::uint64_t key);

}  // namespace lemma

#endif  // EXERCISES_HASHING_CHAINING_CHAINING_H_
