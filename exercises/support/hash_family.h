// Hash functions for the exercises that build on them.
//
// A family is handed to you, so you need not write one:
//
//   const HashFunction hash = family(m, random);
//   const std::uint64_t slot = hash(key);
//
// The grader brings families of its own. Some have so few functions that it can
// try them all, and compute your probabilities as fractions.

#ifndef EXERCISES_SUPPORT_HASH_FAMILY_H_
#define EXERCISES_SUPPORT_HASH_FAMILY_H_

#include <cstdint>
#include <functional>

#include "exercises/support/random.h"

namespace lemma {

// Sends a 64-bit key to a slot in [0, m), the same one every time. A copy is
// the same function. It takes O(1) time and space.
using HashFunction = std::function<std::uint64_t(std::uint64_t key)>;

// Draws a function with m >= 1 slots, independently of all earlier ones. The
// family is universal: two different keys collide with probability at most 1/m.
using HashFamily = std::function<HashFunction(std::uint64_t m, Random& random)>;

}  // namespace lemma

#endif  // EXERCISES_SUPPORT_HASH_FAMILY_H_
