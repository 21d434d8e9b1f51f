#include "grader/engine/shrink.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <unordered_set>

#include "grader/wire/codec.h"

namespace lemma::engine {
namespace {

// A value is named by the offset at which it starts. Changing a value moves
// only what comes after it, so a walk from left to right keeps its place.
using Offset = std::size_t;

// Bounds the making of candidates, including those that are never run.
constexpr std::size_t kMaxCandidateBytes = 24 << 20;

unsigned char TagAt(const std::string& bytes, Offset at) { return bytes[at]; }

bool IsSequence(const std::string& bytes, Offset at) {
  return TagAt(bytes, at) == wire::kString || TagAt(bytes, at) == wire::kList;
}

wire::Reader ReaderAt(const std::string& bytes, Offset at) {
  return wire::Reader(std::string_view{bytes}.substr(at));
}

Offset EndOf(const std::string& bytes, Offset at) {
  if (TagAt(bytes, at) < wire::kNatural) return at + 1;
  wire::Reader reader = ReaderAt(bytes, at);
  reader.SkipValue();
  return bytes.size() - reader.rest().size();
}

std::string Replaced(std::string bytes, Offset at, const std::string& value) {
  return bytes.replace(at, EndOf(bytes, at) - at, value);
}

// Where the value starts that is `count` after the one at `at` in its list or
// record, or where they end.
Offset Skip(const std::string& bytes, Offset at, std::size_t count) {
  for (; count > 0 && TagAt(bytes, at) != wire::kEnd; --count)
    at = EndOf(bytes, at);
  return at;
}

// Where the fields start, if the bytes are a record.
std::vector<Offset> Fields(const std::string& bytes) {
  std::vector<Offset> fields;
  for (Offset at = 1;
       TagAt(bytes, 0) == wire::kRecord && TagAt(bytes, at) != wire::kEnd;
       at = EndOf(bytes, at))
    fields.push_back(at);
  return fields;
}

std::size_t Length(const std::string& bytes, Offset at) {
  if (TagAt(bytes, at) == wire::kString)
    return ReaderAt(bytes, at).String().size();
  std::size_t length = 0;
  for (++at; TagAt(bytes, at) != wire::kEnd; at = EndOf(bytes, at)) ++length;
  return length;
}

std::string Without(std::string bytes, Offset at, std::size_t first,
                    std::size_t count) {
  if (TagAt(bytes, at) == wire::kString) {
    const std::string shorter = wire::Encode(
        std::string(ReaderAt(bytes, at).String()).erase(first, count));
    return Replaced(std::move(bytes), at, shorter);
  }
  const Offset begin = Skip(bytes, at + 1, first);
  bytes.erase(begin, Skip(bytes, begin, count) - begin);
  return bytes;
}

// The value after the one at `at`, or its first item, or the end of the bytes.
Offset NextValue(const std::string& bytes, Offset at) {
  at = TagAt(bytes, at) == wire::kList || TagAt(bytes, at) == wire::kRecord
           ? at + 1
           : EndOf(bytes, at);
  while (at < bytes.size() && TagAt(bytes, at) == wire::kEnd) ++at;
  return at;
}

// The order of simplicity among letters: a, b, c, ..., 0xff, 0x00, ...
unsigned char Rank(char letter) { return letter - 'a'; }

class Shrinker {
 public:
  Shrinker(std::string input, const ShrinkGoal& goal)
      : best_(std::move(input)), goal_(goal) {}

  std::string Run() {
    for (std::string before; before != best_ && !Exhausted();) {
      before = best_;
      for (const bool coarse : {true, false}) {
        coarse_ = coarse;
        TrimTogether();
        ForEachValue([this](Offset at) { Trim(at); });
      }
      if (LowerNumbersBesideLongSequences()) continue;
      TakeOwnSteps();
      ForEachValue([this](Offset at) { RemoveChunks(at); });
      RenameLetters();
      ForEachValue([this](Offset at) { Simplify(at); });
    }
    return best_;
  }

 private:
  bool Exhausted() const {
    return candidate_bytes_ > kMaxCandidateBytes || goal_.exhausted();
  }

  bool Try(const std::string& candidate) {
    candidate_bytes_ += candidate.size();
    if (candidate == best_ || Exhausted()) return false;
    if (!tried_.insert(std::hash<std::string>()(candidate)).second ||
        !goal_.still_fails(candidate))
      return false;
    best_ = candidate;
    return true;
  }

  void ForEachValue(const std::function<void(Offset)>& step) {
    for (Offset at = 0; at < best_.size() && !Exhausted();
         at = NextValue(best_, at))
      step(at);
  }

  // Finds about the largest amount, up to `most`, that can be taken. It tries
  // leaving 0, 1, 4, 16, ... first, since small inputs are cheap to run, and
  // then bisects.
  void TakeMost(std::uint64_t most,
                const std::function<std::string(const std::string&,
                                                std::uint64_t)>& take) {
    const std::string start = best_;
    std::uint64_t taken = 0;
    std::uint64_t too_much = most;
    for (std::uint64_t left = 0; left < most && taken == 0 && !Exhausted();
         left = left > most / 4 ? most : std::max<std::uint64_t>(4 * left, 1)) {
      (Try(take(start, most - left)) ? taken : too_much) = most - left;
    }
    while (!coarse_ && too_much - taken > 1 && !Exhausted()) {
      const std::uint64_t middle = taken + (too_much - taken) / 2;
      (Try(take(start, middle)) ? taken : too_much) = middle;
    }
  }

  // Cuts equally much from either end of all the sequences.
  void TrimEnds(const std::function<std::vector<Offset>()>& sequences) {
    for (const bool front : {false, true}) {
      const std::vector<Offset> places = sequences();
      std::size_t shortest = SIZE_MAX;
      for (const Offset at : places)
        shortest = std::min(shortest, Length(best_, at));
      TakeMost(places.empty() ? 0 : shortest, [&](std::string bytes,
                                                  std::uint64_t count) {
        for (auto at = places.rbegin(); at != places.rend(); ++at) {
          const std::size_t first = front ? 0 : Length(bytes, *at) - count;
          bytes = Without(std::move(bytes), *at, first, count);
        }
        return bytes;
      });
    }
  }

  void Trim(Offset at) {
    if (IsSequence(best_, at))
      TrimEnds([at] { return std::vector<Offset>{at}; });
  }

  // A text and its pattern often shrink only in step.
  void TrimTogether() {
    TrimEnds([this] {
      std::vector<Offset> fields = Fields(best_);
      std::erase_if(fields,
                    [this](Offset at) { return !IsSequence(best_, at); });
      return fields.size() > 1 ? fields : std::vector<Offset>();
    });
  }

  // A rank or an index may be all that keeps a list long.
  bool LowerNumbersBesideLongSequences() {
    constexpr std::size_t kLongBytes = 64;
    if (best_.size() <= kLongBytes) return false;
    bool lowered = false;
    for (Offset at = 1;
         TagAt(best_, 0) == wire::kRecord && TagAt(best_, at) != wire::kEnd;
         at = EndOf(best_, at)) {
      if (TagAt(best_, at) <= wire::kNatural) lowered |= TryTinyNumbers(at);
    }
    return lowered;
  }

  bool TryTinyNumbers(Offset at) {
    const std::uint64_t value = ReaderAt(best_, at).Natural();
    for (std::uint64_t tiny = 0; tiny < std::min<std::uint64_t>(value, 4);
         ++tiny) {
      if (Try(Replaced(best_, at, wire::Encode(tiny)))) return true;
    }
    return false;
  }

  void TakeOwnSteps() {
    for (bool moved = static_cast<bool>(goal_.simpler); moved;) {
      const std::vector<std::string> candidates = goal_.simpler(best_);
      moved =
          std::any_of(candidates.begin(), candidates.end(),
                      [this](const std::string& next) { return Try(next); });
    }
  }

  void RemoveChunks(Offset at) {
    if (!IsSequence(best_, at)) return;
    for (std::size_t size = Length(best_, at) / 2; size > 0; size /= 2) {
      std::size_t length = Length(best_, at);
      for (std::size_t first = 0; first < length && !Exhausted();) {
        if (Try(Without(best_, at, first, size))) {
          length -= std::min(size, length - first);
        } else {
          first += size;
        }
      }
    }
  }

  // Replaces one letter by a simpler one in all strings at once.
  void RenameLetters() {
    const auto for_each_letter = [](std::string& bytes, const auto& visit) {
      for (Offset at = 0; at < bytes.size(); at = NextValue(bytes, at)) {
        if (TagAt(bytes, at) != wire::kString) continue;
        const Offset end = EndOf(bytes, at);
        for (Offset i = end - Length(bytes, at); i < end; ++i) visit(bytes[i]);
      }
    };
    std::array<bool, 256> used{};
    for_each_letter(best_, [&used](char letter) { used[Rank(letter)] = true; });
    for (int rank = 1; rank < 256; ++rank) {
      for (int simpler = 0;
           used[rank] && simpler < std::min(rank, 3) && !Exhausted();
           ++simpler) {
        std::string renamed = best_;
        for_each_letter(renamed, [&](char& letter) {
          letter =
              Rank(letter) == rank ? static_cast<char>('a' + simpler) : letter;
        });
        used[rank] = !Try(renamed);
      }
    }
  }

  void Simplify(Offset at) {
    const unsigned char tag = TagAt(best_, at);
    if (tag == wire::kString) return SimplifyLetters(at);
    if (tag == wire::kNegative) {
      const std::int64_t value = ReaderAt(best_, at).Signed();
      TakeMost(-static_cast<std::uint64_t>(value), [=](const std::string& bytes,
                                                       std::uint64_t amount) {
        return Replaced(
            bytes, at, wire::Encode(static_cast<std::int64_t>(value + amount)));
      });
    } else if (tag <= wire::kNatural) {
      // Small values first: bisection misses them when failing is not monotone.
      if (TryTinyNumbers(at)) return;
      const std::uint64_t value = ReaderAt(best_, at).Natural();
      TakeMost(value, [=](const std::string& bytes, std::uint64_t amount) {
        return Replaced(bytes, at, wire::Encode(value - amount));
      });
    }
  }

  void SimplifyLetters(Offset at) {
    const Offset end = EndOf(best_, at);
    for (Offset i = end - Length(best_, at); i < end && !Exhausted(); ++i) {
      for (const char simpler : {'a', 'b'}) {
        if (Rank(simpler) < Rank(best_[i]))
          Try(std::string(best_).replace(i, 1, 1, simpler));
      }
    }
  }

  std::string best_;
  const ShrinkGoal& goal_;
  std::unordered_set<std::size_t> tried_;
  std::size_t candidate_bytes_ = 0;
  bool coarse_ = false;
};

}  // namespace

std::string Shrink(std::string input, const ShrinkGoal& goal) {
  return Shrinker(std::move(input), goal).Run();
}

}  // namespace lemma::engine
