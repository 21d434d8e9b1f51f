// The periodicity lemma of Fine and Wilf: a word of length n with the periods p
// and q has the period g = gcd(p, q) too, if p + q <= n + g.
//
// A word has the period p if word[i] = word[i + p] wherever both exist. All
// lengths here are below 2^31.

#ifndef EXERCISES_PERIODICITY_FINE_WILF_FINE_WILF_H_
#define EXERCISES_PERIODICITY_FINE_WILF_FINE_WILF_H_

#include <cstddef>
#include <string>
#include <vector>

namespace lemma {

// Something known about a word: its first n letters have the periods p and q.
struct Stage {
  std::size_t n;
  std::size_t p;
  std::size_t q;

  bool operator==(const Stage&) const = default;
};

// The stages of the lemma's proof, starting with {n, p, q}. A step subtracts
// the smaller period from the larger and from n; p and q keep their places.
// Steps are taken for as long as the periods differ and neither exceeds n.
//
// Constraints: 1 <= p, q <= n. Either period may be the larger, and
//   p + q <= n + g need not hold.
// Complexity: O(n); the grader allows 400 steps for each letter.
// Example: 8, 6, 4 gives {8, 6, 4}, {4, 2, 4}, {2, 2, 2}.
std::vector<Stage> Reduce(std::size_t n, std::size_t p, std::size_t q);

// A word of length n with the periods p and q, and with as many different
// letters as such a word can have. Its letters are any numbers you like.
//
// Constraints: 1 <= p, q <= n.
// Complexity: O(n); the grader allows 400 steps for each letter.
// Example: 7, 6, 4 may give {0, 1, 0, 2, 0, 1, 0}.
std::vector<std::size_t> FreestWord(std::size_t n, std::size_t p,
                                    std::size_t q);

// A word of the letters 'a' and 'b', of length p + q - g - 1, that has the
// periods p and q but not the period g. Any such word will do.
//
// Constraints: p, q >= 1, and neither divides the other.
// Complexity: O(p + q); the grader allows 400 steps for each letter.
// Example: 3, 2 gives "aba" or "bab".
std::string ExtremalWord(std::size_t p, std::size_t q);

}  // namespace lemma

#endif  // EXERCISES_PERIODICITY_FINE_WILF_FINE_WILF_H_
