#include "grader/engine/events.h"

#include <algorithm>
#include <bit>
#include <bitset>
#include <cmath>
#include <span>

#include "grader/engine/statistics.h"

namespace lemma::engine {
namespace {

using Wide = unsigned __int128;

// An event is worth a second sample if chance would make it so frequent only
// once in e^this tries.
constexpr double kLeastSurprise = 7;
constexpr std::size_t kSlices = 8;
constexpr std::size_t kParityRuns = 512;
constexpr std::size_t kInvertedRuns = 64;

std::uint64_t Minus(std::uint64_t a, std::uint64_t b, std::uint64_t modulus) {
  return a >= b ? a - b : modulus - (b - a);
}

bool IsEven(const Entries& entries, std::size_t first, std::size_t length) {
  std::vector<bool> seen(length);
  std::size_t cycles = 0;
  for (std::size_t start = 0; start < length; ++start) {
    cycles += !seen[start];
    for (std::size_t i = start; !seen[i]; i = entries[first + i])
      seen[i] = true;
  }
  return (length - cycles) % 2 == 0;
}

Entries Inverted(const Entries& permutations, std::size_t length) {
  Entries inverses(permutations.size());
  for (std::size_t i = 0; i < permutations.size(); ++i)
    inverses[i - i % length + permutations[i]] = i % length;
  return inverses;
}

// Keeps the most surprising event of each kind.
class Chooser {
 public:
  Chooser(const UniformLaw& law, const std::vector<Entries>& runs)
      : law_(law),
        runs_(runs),
        block_(law.permutations ? law.ranges[0] : 1),
        slots_(std::bit_ceil(4 * runs.size())) {}

  std::vector<Event> Choose() {
    const std::size_t count = law_.count;
    for (std::size_t i = 0; i < count; ++i) Value(i);
    if (law_.ranges.size() == 1) {
      Slices(0, count);
      for (std::size_t part = 0; part < kSlices && block_ >= kSlices; ++part)
        Slices(part * block_ / kSlices, (part + 1) * block_ / kSlices);
      for (std::size_t part = 0; part < kSlices && count > block_; ++part)
        Slices(part * count / kSlices, (part + 1) * count / kSlices);
    }
    // Of many entries, these are the ends and an even choice of the rest.
    for (std::size_t i = 0; i < count;
         i += i < 48 || i + 48 + count / 150 >= count ? 1 : 1 + count / 150) {
      Slices(i, i + 1);
      if (i < 4) Bits(i);
      if (i > 0) Order(i - 1, i);
      if (i > 0) SameHalf(i - 1, i);
      if (i > 0) Difference(i - 1, i);
      if (i > 1) Order(0, i);
      if (i >= block_ && block_ > 1) Difference(i - block_, i);
      if (i > 1 && !law_.permutations) SecondDifference(i - 2, i - 1);
    }
    for (std::size_t i = 2; i < count;
         i += i < 4096 || block_ == 1 ? 1 : 1 + i / 512)
      Difference(0, i);
    for (std::size_t i = block_; i + 1 < count;
         i += block_ * (1 + i / block_ / 512)) {
      if (block_ > 1) Difference(0, i);
      if (block_ > 1) SecondDifference(i - block_, i);
      SecondDifference(0, i);
    }
    if (law_.permutations && block_ >= 2) {
      Cycles(0);
      Cycles(count - block_);
    }
    Repeats();
    if (!law_.permutations) Parities();
    std::vector<Event> events;
    for (auto& [surprise, event] : best_) {
      if (event.hits) events.push_back(std::move(event));
    }
    return events;
  }

 private:
  enum Kind {
    kValue,
    kSlice,
    kPooledSlice,
    kOrder,
    kSameHalf,
    kRepeats,
    kDifference,
    kSecondDifference,
    kCycles,
    kParity,
    kBit,
    kKinds
  };

  std::uint64_t Range(std::size_t i) const {
    return law_.ranges[i % law_.ranges.size()];
  }

  template <typename Make>
  void Offer(Kind kind, std::size_t hits, std::size_t trials, double chance,
             const Make& make) {
    const auto all = static_cast<double>(trials * runs_.size());
    if (chance >= 1 || static_cast<double>(hits) <= chance * all) return;
    const double surprise =
        all * Divergence(static_cast<double>(hits) / all, chance);
    if (surprise <= std::max(best_[kind].first, kLeastSurprise)) return;
    Event event = make();
    event.chance = chance;
    event.trials = trials;
    best_[kind] = {surprise, std::move(event)};
  }

  // The event that value(run) takes its commonest value.
  template <typename Value, typename Name>
  void OfferMode(Kind kind, double chance, const Value& value,
                 const Name& name) {
    ++round_;
    Slot mode;
    for (const Entries& run : runs_) {
      const std::uint64_t x = value(run);
      std::size_t at = (x * 0x9e3779b97f4a7c15) >> 32;
      for (;; ++at) {
        Slot& slot = slots_[at & (slots_.size() - 1)];
        if (slot.round != round_) slot = {x, 0, round_};
        if (slot.value != x) continue;
        if (++slot.count > mode.count) mode = slot;
        break;
      }
    }
    // One of the values has to be the commonest.
    if (mode.count < 2) return;
    Offer(kind, mode.count - (chance * static_cast<double>(runs_.size()) < 1),
          1, chance, [&] {
            return Event{.description = Text(name(), " is ", mode.value),
                         .hits = [value, x = mode.value](const Entries& run) {
                           return value(run) == x;
                         }};
          });
  }

  // An event of an exact probability is tried both ways.
  template <typename Happens, typename Name>
  void OfferBoth(Kind kind, double chance, const Happens& happens,
                 const Name& name) {
    const std::size_t hits = std::ranges::count_if(runs_, happens);
    Offer(kind, hits, 1, chance,
          [&] { return Event{.description = name(), .hits = happens}; });
    Offer(kind, runs_.size() - hits, 1, 1 - chance + 1e-15, [&] {
      return Event{
          .description = "it is not so that " + name(),
          .hits = [happens](const Entries& run) { return !happens(run); }};
    });
  }

  void Value(std::size_t i) {
    OfferMode(
        kValue, 1 / static_cast<double>(Range(i)),
        [i](const Entries& run) { return run[i]; },
        [&] { return law_.name(i); });
  }

  // How many of the entries [first, end) lie in a slice of the range, or have a
  // remainder.
  void Slices(std::size_t first, std::size_t end) {
    if (first >= end) return;
    const std::uint64_t range = Range(first);
    const auto edge = [range](std::size_t slice) {
      return static_cast<std::uint64_t>((Wide{range} * slice + kSlices - 1) /
                                        kSlices);
    };
    std::array<std::size_t, kSlices> in_slice{};
    std::array<std::size_t, 4> with_remainder{};
    std::size_t zeros = 0;
    std::size_t tops = 0;
    for (const Entries& run : runs_) {
      for (std::size_t i = first; i < end; ++i) {
        ++in_slice[range >> 60 == 0 ? run[i] * kSlices / range
                                    : static_cast<std::size_t>(
                                          Wide{run[i]} * kSlices / range)];
        ++with_remainder[run[i] % 4];
        zeros += run[i] == 0;
        tops += run[i] == range - 1;
      }
    }
    const auto offer = [&](std::size_t hits, std::uint64_t values,
                           const std::string& what, auto holds) {
      const std::size_t trials = end - first;
      for (const bool wanted : {true, false}) {
        const double chance =
            static_cast<double>(wanted ? values : range - values) /
            static_cast<double>(range);
        Offer(trials == 1 ? kSlice : kPooledSlice,
              wanted ? hits : trials * runs_.size() - hits, trials, chance,
              [&] {
                return Event{
                    .description =
                        Text(trials == 1 ? law_.name(first)
                                         : Text("one of the entries from ",
                                                law_.name(first), " to ",
                                                law_.name(end - 1)),
                             wanted ? " is " : " is not ", what),
                    .hits = [=](const Entries& run) {
                      return std::count_if(
                          &run[first], &run[first] + trials,
                          [=](std::uint64_t x) { return holds(x) == wanted; });
                    }};
              });
      }
    };
    const auto between = [&](std::size_t hits, std::uint64_t low,
                             std::uint64_t high) {
      if (low < high)
        offer(
            hits, high - low,
            low + 1 == high ? Text(low) : Text("from ", low, " to ", high - 1),
            [=](std::uint64_t x) { return low <= x && x < high; });
    };
    between(zeros, 0, 1);
    between(tops, range - 1, range);
    for (std::size_t slice = 0, below = 0; slice < kSlices; ++slice) {
      between(in_slice[slice], edge(slice), edge(slice + 1));
      between(below += in_slice[slice], 0, edge(slice + 1));
    }
    for (std::uint64_t rest = 0; rest < 4 && range > kSlices; ++rest)
      offer(with_remainder[rest], (range - rest - 1) / 4 + 1,
            Text(rest, " modulo 4"),
            [rest](std::uint64_t x) { return x % 4 == rest; });
  }

  void Bits(std::size_t i) {
    const std::uint64_t range = Range(i);
    for (std::uint64_t bit = 4; bit <= range / 4; bit *= 2) {
      const std::uint64_t rest = range % (2 * bit);
      const std::uint64_t values =
          (range - rest) / 2 + (rest - std::min(rest, bit));
      OfferBoth(
          kBit, static_cast<double>(values) / static_cast<double>(range),
          [=](const Entries& run) { return (run[i] & bit) != 0; },
          [&] {
            return Text("bit ", std::countr_zero(bit), " of ", law_.name(i),
                        " is 1");
          });
    }
  }

  void Order(std::size_t i, std::size_t j) {
    if (Range(i) != Range(j)) return;
    const double tie =
        i / block_ == j / block_ ? 0 : 1 / static_cast<double>(Range(i));
    OfferBoth(
        kOrder, (1 - tie) / 2,
        [i, j](const Entries& run) { return run[i] < run[j]; },
        [&] { return Text(law_.name(i), " is less than ", law_.name(j)); });
  }

  void SameHalf(std::size_t i, std::size_t j) {
    const std::uint64_t range = Range(i);
    if (range != Range(j) || range < 4) return;
    const std::uint64_t half = range / 2;
    const double taken = i / block_ == j / block_;
    const auto both_in = [&](std::uint64_t values) {
      const auto some = static_cast<double>(values);
      const auto all = static_cast<double>(range);
      return some / all * (some - taken) / (all - taken);
    };
    OfferBoth(
        kSameHalf, both_in(half) + both_in(range - half),
        [=](const Entries& run) { return (run[i] < half) == (run[j] < half); },
        [&] {
          return Text(law_.name(i), " and ", law_.name(j),
                      " lie in the same half of their range");
        });
  }

  // How often an entry, or a permutation, equals the one before. These events
  // are independent.
  void Repeats() {
    const std::size_t length = block_;
    const std::size_t trials = law_.count / length - 1;
    if (law_.ranges.size() != 1 || trials == 0 || length > 12) return;
    const double chance =
        1 / (law_.permutations ? std::tgamma(static_cast<double>(length + 1))
                               : static_cast<double>(Range(0)));
    const auto repeats = [=](const Entries& run) {
      std::size_t count = 0;
      for (std::size_t i = length; i < run.size(); i += length)
        count += std::equal(&run[i], &run[i] + length, &run[i - length]);
      return count;
    };
    std::size_t hits = 0;
    for (const Entries& run : runs_) hits += repeats(run);
    const char* const subject =
        law_.permutations ? "a permutation" : "an entry";
    Offer(kRepeats, hits, trials, chance, [&] {
      return Event{.description = Text(subject, " equals the one before"),
                   .hits = repeats};
    });
    Offer(kRepeats, trials * runs_.size() - hits, trials, 1 - chance + 1e-15,
          [&] {
            return Event{
                .description = Text(subject, " differs from the one before"),
                .hits = [=](const Entries& run) {
                  return trials - repeats(run);
                }};
          });
  }

  // Within a permutation a difference is not 0, and so each other is likelier.
  double ChanceOfDifference(std::uint64_t modulus) const {
    return 1 / static_cast<double>(
                   std::max<std::uint64_t>(modulus - law_.permutations, 1));
  }

  void Difference(std::size_t i, std::size_t j) {
    const std::uint64_t modulus = std::max(Range(i), Range(j));
    OfferMode(
        kDifference, ChanceOfDifference(modulus),
        [=](const Entries& run) { return Minus(run[j], run[i], modulus); },
        [&] {
          return Text(law_.name(j), " minus ", law_.name(i), ", modulo ",
                      modulus, ",");
        });
  }

  // Compares the step from entry i to the next with that from entry j. In
  // permutations they must lie in different ones.
  void SecondDifference(std::size_t i, std::size_t j) {
    if (law_.ranges.size() != 1 || (law_.permutations && block_ < 2)) return;
    const std::uint64_t modulus = Range(0);
    OfferMode(
        kSecondDifference, ChanceOfDifference(modulus),
        [=](const Entries& run) {
          return Minus(Minus(run[j + 1], run[j], modulus),
                       Minus(run[i + 1], run[i], modulus), modulus);
        },
        [&] {
          return Text("(", law_.name(j + 1), " minus ", law_.name(j),
                      ") minus (", law_.name(i + 1), " minus ", law_.name(i),
                      "), modulo ", modulus, ",");
        });
  }

  void Cycles(std::size_t first) {
    const std::size_t length = block_;
    const std::string subject = law_.count == length
                                    ? "the permutation"
                                    : Text("permutation ", first / length);
    double deranged = 0;
    double term = 1;
    for (std::size_t k = 0; k <= std::min<std::size_t>(length, 30);
         term /= -static_cast<double>(++k))
      deranged += term;
    OfferBoth(
        kCycles, deranged,
        [=](const Entries& run) {
          for (std::size_t i = 0; i < length; ++i) {
            if (run[first + i] == i) return false;
          }
          return true;
        },
        [&] { return subject + " leaves nothing in its place"; });
    OfferBoth(
        kCycles, 0.5,
        [=](const Entries& run) { return IsEven(run, first, length); },
        [&] { return subject + " is even"; });
  }

  // Gaussian elimination finds entries whose sum never changes its parity.
  void Parities() {
    const std::size_t runs = std::min(runs_.size(), kParityRuns);
    if (law_.ranges.size() != 1 || Range(0) % 2 != 0 || runs < 48) return;
    struct Sum {
      std::bitset<kParityRuns> changes;  // against the first run
      std::bitset<kParityRuns> entries;
      std::size_t pivot = 0;
    };
    std::vector<Sum> basis;
    for (std::size_t i = 0; i < std::min(law_.count, runs - 32); ++i) {
      Sum sum;
      sum.entries[i] = true;
      for (std::size_t run = 0; run < runs; ++run)
        sum.changes[run] = (runs_[run][i] + runs_[0][i]) % 2 == 1;
      for (const Sum& other : basis) {
        if (sum.changes[other.pivot])
          sum = {sum.changes ^ other.changes, sum.entries ^ other.entries};
      }
      if (sum.changes.none()) return OfferParity(sum.entries);
      while (!sum.changes[sum.pivot]) ++sum.pivot;
      basis.push_back(sum);
    }
  }

  void OfferParity(const std::bitset<kParityRuns>& chosen) {
    std::vector<std::size_t> members;
    for (std::size_t i = 0; i < kParityRuns; ++i) {
      if (chosen[i]) members.push_back(i);
    }
    OfferBoth(
        kParity, 0.5,
        [members](const Entries& run) {
          return std::ranges::count_if(
                     members,
                     [&run](std::size_t i) { return run[i] % 2 == 1; }) %
                     2 ==
                 0;
        },
        [&] {
          std::string names;
          for (std::size_t i = 0; i < std::min<std::size_t>(members.size(), 6);
               ++i)
            names += (i == 0 ? "" : ", ") + law_.name(members[i]);
          return Text("the sum of ", names,
                      members.size() > 6
                          ? Text(" and ", members.size() - 6, " others")
                          : "",
                      " is even");
        });
  }

  struct Slot {
    std::uint64_t value = 0;
    std::size_t count = 0;
    std::size_t round = 0;
  };

  const UniformLaw& law_;
  const std::vector<Entries>& runs_;
  std::size_t block_;  // entries in one permutation, or 1
  std::vector<Slot> slots_;
  std::size_t round_ = 0;
  std::array<std::pair<double, Event>, kKinds> best_;
};

}  // namespace

std::vector<Event> SuspiciousEvents(const UniformLaw& law,
                                    const std::vector<Entries>& runs) {
  std::vector<Event> events = Chooser(law, runs).Choose();
  if (!law.permutations || law.count == law.ranges[0]) return events;
  // The inverses are uniform and independent too, and show other ties between
  // the permutations, such as one being a shift of another.
  UniformLaw inverse_law = law;
  const std::size_t length = law.ranges[0];
  inverse_law.name = [length](std::size_t i) {
    return Text("the place of ", i % length, " in permutation ", i / length);
  };
  std::vector<Entries> inverses;
  for (const Entries& run :
       std::span(runs).first(std::min(runs.size(), kInvertedRuns)))
    inverses.push_back(Inverted(run, length));
  for (Event& event : Chooser(inverse_law, inverses).Choose()) {
    event.hits = [length, hits = event.hits](const Entries& run) {
      return hits(Inverted(run, length));
    };
    events.push_back(std::move(event));
  }
  return events;
}

}  // namespace lemma::engine
