#include "grader/properties/randomized/key_inputs.h"

#include <climits>
#include <stdexcept>
#include <utility>

namespace lemma {
namespace {

constexpr int kOpen = INT_MAX;

}  // namespace

CountingOrder::CountingOrder(Values values)
    : values_(std::move(values)), latest_partner_(values_.size(), SIZE_MAX) {}

std::weak_ordering CountingOrder::Compare(std::size_t a, std::size_t b) {
  RequireKeys(a, b);
  if (a != b && latest_partner_[a] != b && latest_partner_[b] != a) {
    ++comparisons_;
    latest_partner_[a] = b;
    latest_partner_[b] = a;
  }
  return values_[a] <=> values_[b];
}

std::vector<Key> CountingOrder::Keys() {
  std::vector<Key> keys;
  keys.reserve(values_.size());
  for (std::size_t label = 0; label < values_.size(); ++label)
    keys.emplace_back(*this, label);
  return keys;
}

void CountingOrder::RequireKeys(std::size_t a, std::size_t b) const {
  if (a >= values_.size() || b >= values_.size())
    throw std::invalid_argument("a blank Key was compared");
}

Adversary::Adversary(std::size_t n) : CountingOrder(Values(n, kOpen)) {}

std::weak_ordering Adversary::Compare(std::size_t a, std::size_t b) {
  RequireKeys(a, b);
  if (a != b && values_[a] == kOpen && values_[b] == kOpen)
    values_[a == likely_pivot_ ? a : b] = next_value_++;
  if (values_[b] == kOpen) likely_pivot_ = b;
  if (values_[a] == kOpen) likely_pivot_ = a;
  return values_[a] <=> values_[b];
}

Values Adversary::Settle() {
  // From the back, so that a list that was never looked at is not sorted.
  for (auto value = values_.rbegin(); value != values_.rend(); ++value) {
    if (*value == kOpen) *value = next_value_++;
  }
  return values_;
}

}  // namespace lemma
