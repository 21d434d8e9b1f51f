// The pigeonhole principle, with witnesses.
//
// N objects lie in k boxes, which are numbered from 0. A placing is a list
// whose entry i is the box of object i. There may be far more boxes than
// objects: k may be as large as 2^64 - 1. For O(N log N) the grader allows 150
// N log2(N) steps, and goes up to N = 100,000.

#ifndef EXERCISES_COUNTING_PIGEONHOLE_PIGEONHOLE_H_
#define EXERCISES_COUNTING_PIGEONHOLE_PIGEONHOLE_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "exercises/counting/count.h"

namespace lemma {

// The largest r such that every placing has a box with at least r objects.
//
// Constraints: boxes >= 1.
// Complexity: O(1).
// Example: 100 objects in 12 boxes give 9.
std::uint64_t GuaranteedLoad(std::uint64_t objects, std::uint64_t boxes);

// The fewest objects for which every placing has a box with at least `load`.
//
// Constraints: boxes >= 1; load >= 1.
// Complexity: O(1).
// Example: 4 boxes and the load 3 give 9.
Count ObjectsNeeded(std::uint64_t boxes, std::uint64_t load);

// A box that holds at least ceil(N / k) objects. Any such box will do.
//
// Constraints: N >= 1; each entry is below `boxes`.
// Complexity: O(N log N), whatever k is.
// Example: {2, 0, 2, 1, 0, 2, 1} in 3 boxes gives 2.
std::uint64_t CrowdedBox(std::span<const std::uint64_t> placing,
                         std::uint64_t boxes);

// Two different objects that share a box, or nothing if no two do. Any such
// pair will do, in either order.
//
// Constraints: N >= 0; the entries may be any numbers.
// Complexity: O(N log N).
// Example: {5, 8, 5} gives (0, 2), and {5, 8} gives nothing.
std::optional<std::pair<std::size_t, std::size_t>> CollidingPair(
    std::span<const std::uint64_t> placing);

// A placing in which the loads of any two of the k boxes differ by at most 1.
//
// Constraints: boxes >= 1.
// Complexity: O(N log N) or better, whatever k is.
// Example: 7 objects in 3 boxes may give {0, 1, 2, 0, 1, 2, 0}.
std::vector<std::uint64_t> EvenestPlacing(std::size_t objects,
                                          std::uint64_t boxes);

}  // namespace lemma

#endif  // EXERCISES_COUNTING_PIGEONHOLE_PIGEONHOLE_H_
