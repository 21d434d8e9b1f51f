// Knuth-Morris-Pratt behind the streaming interface: exact, but it keeps the
// pattern, and one symbol can take m steps.
//
// Fails: space too_much_memory
// Fails: real_time too_slow
// Fails: progression wrong_answer
// Passes: exact

#include <string>

#include "streaming_match.h"

namespace lemma {

class Kmp : public StreamMatcher {
 public:
  void ReadPattern(char symbol) override {
    pi_.push_back(pi_.empty() ? 0 : Step(pi_.back(), symbol));
    pattern_ += symbol;
  }

  bool ReadText(char symbol) override {
    state_ = Step(state_, symbol);
    return state_ == pattern_.size();
  }

  std::vector<Progression> Levels() const override { return {}; }

 private:
  std::size_t Step(std::size_t state, char symbol) const {
    while (state > 0 && (state == pattern_.size() || pattern_[state] != symbol))
      state = pi_[state - 1];
    return pattern_[state] == symbol ? state + 1 : 0;
  }

  std::string pattern_;
  std::vector<std::size_t> pi_;
  std::size_t state_ = 0;
};

std::unique_ptr<StreamMatcher> MakeStreamMatcher(std::uint64_t, std::uint64_t,
                                                 std::uint64_t) {
  return std::make_unique<Kmp>();
}

}  // namespace lemma
