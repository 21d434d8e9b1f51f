#include "exercises/streams/heavy_hitters/heavy_hitters.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace lemma {
namespace {

class MisraGriesHitters : public HeavyHitters {
 public:
  MisraGriesHitters(std::size_t k, double eps)
      : capacity_(std::max<std::size_t>(k, std::ceil(1 / eps))),
        listed_share_(1.0 / k - eps) {}

  // Invariant: f - N / (capacity + 1) <= counter <= f, for every key.
  void Add(std::uint64_t key) override {
    ++length_;
    ++counters_[key];
    if (counters_.size() <= capacity_) return;
    for (auto& counter : counters_) --counter.second;
    std::erase_if(counters_,
                  [](const auto& counter) { return counter.second == 0; });
  }

  std::vector<Hitter> List() const override {
    std::vector<Hitter> hitters;
    for (const auto& [key, count] : counters_) {
      if (count >= listed_share_ * length_) hitters.push_back({key, count});
    }
    return hitters;
  }

 private:
  std::size_t capacity_;
  double listed_share_;
  std::uint64_t length_ = 0;
  std::map<std::uint64_t, std::uint64_t> counters_;
};

}  // namespace

std::unique_ptr<HeavyHitters> MakeHeavyHitters(std::size_t k, double eps) {
  return std::make_unique<MisraGriesHitters>(k, eps);
}

}  // namespace lemma
