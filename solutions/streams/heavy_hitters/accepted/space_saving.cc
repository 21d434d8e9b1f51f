// A new key takes over the smallest counter, so the estimates are too high
// instead of too low, and the line is drawn at N / k itself.

#include <map>
#include <set>

#include "exercises/streams/heavy_hitters/heavy_hitters.h"

namespace lemma {
namespace {

class SpaceSaving : public HeavyHitters {
 public:
  SpaceSaving(std::size_t k, double eps)
      : k_(k), capacity_(k + static_cast<std::size_t>(1 / eps)) {}

  void Add(std::uint64_t key) override {
    ++length_;
    std::uint64_t count = 0;
    if (counts_.contains(key) || counts_.size() == capacity_) {
      const std::uint64_t donor =
          counts_.contains(key) ? key : by_count_.begin()->second;
      count = counts_.extract(donor).mapped();
      by_count_.erase({count, donor});
    }
    counts_[key] = count + 1;
    by_count_.emplace(count + 1, key);
  }

  std::vector<Hitter> List() const override {
    std::vector<Hitter> hitters;
    for (auto it = by_count_.rbegin();
         it != by_count_.rend() && it->first * k_ >= length_; ++it)
      hitters.push_back({it->second, it->first});
    return hitters;
  }

 private:
  std::size_t k_;
  std::size_t capacity_;
  std::uint64_t length_ = 0;
  std::map<std::uint64_t, std::uint64_t> counts_;
  std::set<std::pair<std::uint64_t, std::uint64_t>> by_count_;
};

}  // namespace

std::unique_ptr<HeavyHitters> MakeHeavyHitters(std::size_t k, double eps) {
  return std::make_unique<SpaceSaving>(k, eps);
}

}  // namespace lemma
