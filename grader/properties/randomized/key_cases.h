// Lists for the exercises on opaque keys, and checks that they share.

#ifndef GRADER_PROPERTIES_RANDOMIZED_KEY_CASES_H_
#define GRADER_PROPERTIES_RANDOMIZED_KEY_CASES_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "grader/engine/chance.h"
#include "grader/engine/cost.h"
#include "grader/properties/randomized/key_inputs.h"

namespace lemma {

// Permutations of 1..n.
List Rising(std::size_t n);
List Falling(std::size_t n);
List OrganPipe(std::size_t n);
List Scrambled(std::size_t n, Rng& rng);

List AllEqual(std::size_t n);
List FewValues(std::size_t n, int kinds, Rng& rng);

// Every way in which up to `longest` keys can compare, ties included.
Cases<List> AllPatterns(std::size_t longest);
// Every permutation of 1..n, for n from 2 to `longest`.
Cases<List> AllOrders(std::size_t longest);
// 1..n rising, falling and scrambled.
Cases<List> ThreeOrders(std::size_t n);

// Lists on which a careless choice of pivots, or partition, is quadratic.
std::vector<Family<List>> HardListFamilies();

Values SortedValues(Values values);
// The value of a key that the submission returned.
int ValueOf(const Values& values, std::size_t label);

// For what must hold on every draw, where a small sample will do.
inline constexpr Sampling kEveryDraw = {.right = 0.5, .wrong = 1};

void ExpectComparisonsAtMost(std::uint64_t allowed, std::uint64_t comparisons);

// Runs test(), and adds the list that the adversary built to its failure.
template <typename Test>
void OnAdversaryList(std::size_t n, const Values& keys, const Test& test) {
  Expect(keys.size() == n, "the adversary's memory was overwritten");
  try {
    test();
  } catch (Failure& failure) {
    failure.details.insert(failure.details.begin(),
                           {"adversary's keys", Show(keys)});
    throw;
  }
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_RANDOMIZED_KEY_CASES_H_
