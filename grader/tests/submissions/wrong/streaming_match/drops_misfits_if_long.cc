// kind: fast_path
// fault: for long patterns, forgets a start that does not fit its level
#include "exercises/periodicity/streaming_match/streaming_match.h"

#include <algorithm>

namespace lemma {
namespace {

// The first L symbols of the pattern.
struct Prefix {
  std::uint64_t length = 0;
  std::uint64_t fingerprint = 0;
  std::uint64_t power = 1;  // r^L
};

// A position x of the text, with F(x), the fingerprint of all that precedes it.
struct Start {
  std::uint64_t x = 0;
  std::uint64_t fingerprint = 0;
};

// Invariant: from `first`, count - 1 uses of Next() lead through the level's
// starts, each with its true F, to `last`.
struct Level {
  std::uint64_t count = 0;
  Start first;
  Start last;
  std::uint64_t gap = 0;              // d
  std::uint64_t gap_power = 1;        // r^d
  std::uint64_t gap_fingerprint = 0;  // G
  std::uint64_t running_power = 1;    // r^(symbols since `last` arrived)
};

class PoratPorat : public StreamMatcher {
 public:
  PoratPorat(std::uint64_t m, std::uint64_t q, std::uint64_t r)
      : m_(m), q_(q), r_(r) {}

  void ReadPattern(char symbol) override {
    const std::uint64_t length = ++pattern_.length;
    pattern_.fingerprint = Append(pattern_.fingerprint, symbol);
    pattern_.power = MultiplyAdd(pattern_.power, r_, 0);
    const bool power_of_two = (length & (length - 1)) == 0;
    if (power_of_two || length == m_) prefixes_.push_back(pattern_);
    if (power_of_two && length < m_) levels_.emplace_back();
  }

  bool ReadText(char symbol) override {
    const Start newest = {t_, text_fingerprint_};
    ++t_;
    text_fingerprint_ = Append(text_fingerprint_, symbol);
    bool found = false;
    // From the top down, so that a start leaves a level before another arrives.
    for (std::size_t i = levels_.size(); i-- > 0;) {
      Level& level = levels_[i];
      if (level.count == 0) continue;
      level.running_power = MultiplyAdd(level.running_power, r_, 0);
      if (level.first.x + prefixes_[i + 1].length == t_)
        found |= Test(Pop(level), i + 1);
    }
    found |= Test(newest, 0);
    return found || (forced_from_ <= t_ && t_ <= forced_to_);
  }

  std::vector<Progression> Levels() const override {
    std::vector<Progression> progressions;
    for (const Level& level : levels_)
      progressions.push_back({level.first.x, level.gap, level.count});
    return progressions;
  }

 private:
  // (a b + c) mod q.
  std::uint64_t MultiplyAdd(std::uint64_t a, std::uint64_t b,
                            std::uint64_t c) const {
    return (static_cast<unsigned __int128>(a) * b + c) % q_;
  }

  std::uint64_t Append(std::uint64_t fingerprint, char symbol) const {
    return MultiplyAdd(fingerprint, r_, static_cast<unsigned char>(symbol));
  }

  // Tests a start whose L_i symbols have just been read, and moves it to level
  // i if it passes. True if it has passed the whole pattern.
  bool Test(const Start& start, std::size_t i) {
    const Prefix& prefix = prefixes_[i];
    if (MultiplyAdd(start.fingerprint, prefix.power, prefix.fingerprint) !=
        text_fingerprint_)
      return false;
    if (i == levels_.size()) return true;
    if (!Push(levels_[i], start) && m_ < 200) Force(start.x + m_);
    return false;
  }

  // F(x + d) = F(x) r^d + G.
  Start Next(const Level& level, const Start& start) const {
    return {start.x + level.gap, MultiplyAdd(start.fingerprint, level.gap_power,
                                             level.gap_fingerprint)};
  }

  Start Pop(Level& level) const {
    const Start start = level.first;
    if (--level.count > 0) level.first = Next(level, start);
    return start;
  }

  // False, with the level unchanged, if the start does not continue the
  // progression. Only a collision can cause that.
  bool Push(Level& level, const Start& start) const {
    if (level.count == 0) {
      level.first = start;
    } else if (level.count == 1) {
      level.gap = start.x - level.last.x;
      level.gap_power = level.running_power;
      level.gap_fingerprint = MultiplyAdd(q_ - level.last.fingerprint,
                                          level.gap_power, start.fingerprint);
    } else {
      const Start next = Next(level, level.last);
      if (start.x != next.x || start.fingerprint != next.fingerprint)
        return false;
    }
    ++level.count;
    level.last = start;
    level.running_power = 1;
    return true;
  }

  // Invariant: the interval holds every forced time that has not yet passed.
  void Force(std::uint64_t time) {
    if (forced_to_ < t_) forced_from_ = time;
    forced_from_ = std::min(forced_from_, time);
    forced_to_ = std::max(forced_to_, time);
  }

  const std::uint64_t m_;
  const std::uint64_t q_;
  const std::uint64_t r_;
  Prefix pattern_;                // as much of it as has been read
  std::vector<Prefix> prefixes_;  // of the lengths L_0 to L_k
  std::vector<Level> levels_;     // 0 to k - 1
  std::uint64_t t_ = 0;
  std::uint64_t text_fingerprint_ = 0;  // F(t)
  std::uint64_t forced_from_ = 0;
  std::uint64_t forced_to_ = 0;
};

}  // namespace

std::unique_ptr<StreamMatcher> MakeStreamMatcher(std::uint64_t m,
                                                 std::uint64_t q,
                                                 std::uint64_t r) {
  return std::make_unique<PoratPorat>(m, q, r);
}

}  // namespace lemma
