// Lists of opaque keys, and the orders that watch how they are compared.

#ifndef GRADER_PROPERTIES_RANDOMIZED_KEY_INPUTS_H_
#define GRADER_PROPERTIES_RANDOMIZED_KEY_INPUTS_H_

#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "exercises/randomized/key.h"
#include "grader/wire/codec.h"

namespace lemma {

using Values = std::vector<int>;

struct List {
  Values keys;
  bool Valid() const { return true; }
};
LEMMA_RECORD(List, keys);

// The key that a call returned, if any, and what the call spent.
struct Choice {
  std::optional<std::size_t> label;
  std::uint64_t comparisons;
};
LEMMA_RECORD(Choice, label, comparisons);

// Counts comparisons in the way that key.h describes.
class CountingOrder : public Key::Order {
 public:
  explicit CountingOrder(Values values);

  std::weak_ordering Compare(std::size_t a, std::size_t b) override;

  std::vector<Key> Keys();
  std::uint64_t comparisons() const { return comparisons_; }

 protected:
  void RequireKeys(std::size_t a, std::size_t b) const;

  Values values_;

 private:
  std::vector<std::size_t> latest_partner_;
  std::uint64_t comparisons_ = 0;
};

// McIlroy's adversary. It leaves values open for as long as it can, and gives
// the smallest one left to whatever looks like a pivot.
class Adversary : public CountingOrder {
 public:
  explicit Adversary(std::size_t n);

  std::weak_ordering Compare(std::size_t a, std::size_t b) override;

  // A permutation of 1..n that agrees with every answer given. Code that
  // ignores the coin repeats its bad run on it.
  Values Settle();

 private:
  std::size_t likely_pivot_ = 0;
  int next_value_ = 1;
};

// While it answers, the adversary makes any choice of pivots quadratic.
inline std::uint64_t StepsAgainstAdversary(std::uint64_t n) {
  return 2'000'000 + 200 * n * n;
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_RANDOMIZED_KEY_INPUTS_H_
