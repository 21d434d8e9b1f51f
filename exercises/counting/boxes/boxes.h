// The ways to put n objects into k boxes.
//
// Unlike things can be told apart, and like things cannot: swapping two of them
// gives the same way again. Boxes may stay empty unless a function says
// otherwise. No objects can be placed in exactly one way, even into no boxes.
// count.h says what a Count is.
//
// Each function may take O(nk), for which the grader allows 600 (n + 1)(k + 1)
// steps.

#ifndef EXERCISES_COUNTING_BOXES_BOXES_H_
#define EXERCISES_COUNTING_BOXES_BOXES_H_

#include <cstddef>

#include "exercises/counting/count.h"

namespace lemma {

// Unlike objects into unlike boxes.
//
// Constraints: n, k <= 500.
// Complexity: O(nk) or better.
// Example: 4 objects and 3 boxes give 81.
Count UnlikeIntoUnlike(std::size_t n, std::size_t k);

// Like objects into unlike boxes.
//
// Constraints: n, k <= 500.
// Complexity: O(nk) or better.
// Example: 4 objects and 3 boxes give 15.
Count LikeIntoUnlike(std::size_t n, std::size_t k);

// Unlike objects into like boxes, none of them empty: the Stirling number S(n,
// k).
//
// Constraints: n, k <= 500.
// Complexity: O(nk).
// Example: S(4, 3) is 6, and S(0, 0) is 1.
Count Stirling(std::size_t n, std::size_t k);

// Unlike objects into like boxes.
//
// Constraints: n, k <= 500.
// Complexity: O(nk).
// Example: 4 objects and 3 boxes give 14.
Count UnlikeIntoLike(std::size_t n, std::size_t k);

// Like objects into like boxes, none of them empty: the number p(n, k) of
// partitions of n into exactly k parts.
//
// Constraints: n, k <= 500.
// Complexity: O(nk).
// Example: p(6, 3) is 3, for 4 + 1 + 1, 3 + 2 + 1 and 2 + 2 + 2; p(0, 0) is 1.
Count Partitions(std::size_t n, std::size_t k);

// Like objects into like boxes.
//
// Constraints: n, k <= 500.
// Complexity: O(nk).
// Example: 4 objects and 3 boxes give 4.
Count LikeIntoLike(std::size_t n, std::size_t k);

}  // namespace lemma

#endif  // EXERCISES_COUNTING_BOXES_BOXES_H_
