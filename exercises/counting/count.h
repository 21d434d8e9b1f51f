// Counts that are exact, or say that they are too large.
//
// A function that returns a Count gives the exact number whenever that is below
// 2^64, however large the numbers on the way to it, and std::nullopt otherwise.
// For steps on the way you may use `unsigned __int128` and `__int128`.

#ifndef EXERCISES_COUNTING_COUNT_H_
#define EXERCISES_COUNTING_COUNT_H_

#include <cstdint>
#include <optional>

namespace lemma {

// std::nullopt stands for a number of 2^64 or more.
using Count = std::optional<std::uint64_t>;

inline Count CheckedAdd(Count a, Count b) {
  std::uint64_t sum = 0;
  if (!a || !b || __builtin_add_overflow(*a, *b, &sum)) return std::nullopt;
  return sum;
}

// Zero times any number is zero, even one that is too large.
inline Count CheckedMultiply(Count a, Count b) {
  if (a == 0U || b == 0U) return 0;
  std::uint64_t product = 0;
  if (!a || !b || __builtin_mul_overflow(*a, *b, &product)) return std::nullopt;
  return product;
}

}  // namespace lemma

#endif  // EXERCISES_COUNTING_COUNT_H_
