// Keys that can be copied and compared, but not read.
//
// Compare them with <, ==, <=> and the rest. The grader counts each comparison
// of two different items, but repeating an item's latest comparison is free:
// `key < pivot` and then `key > pivot` count once.

#ifndef EXERCISES_RANDOMIZED_KEY_H_
#define EXERCISES_RANDOMIZED_KEY_H_

#include <compare>
#include <cstddef>
#include <cstdint>

namespace lemma {

class Key {
 public:
  // Holds the values. Derive from it to make keys in a program of your own.
  class Order {
   public:
    virtual ~Order() = default;
    virtual std::weak_ordering Compare(std::size_t label,
                                       std::size_t other_label) = 0;
  };

  // A blank, to be overwritten. It must not be compared.
  Key() = default;
  Key(Order& order, std::size_t label) : order_(&order), label_(label) {}

  // Where the item stood in the input. It says nothing about the value.
  std::size_t label() const { return label_; }

  friend std::weak_ordering operator<=>(Key a, Key b) {
    return a.order_->Compare(a.label_, b.label_);
  }
  friend bool operator==(Key a, Key b) { return std::is_eq(a <=> b); }

 private:
  Order* order_ = nullptr;
  std::size_t label_ = SIZE_MAX;
};

}  // namespace lemma

#endif  // EXERCISES_RANDOMIZED_KEY_H_
