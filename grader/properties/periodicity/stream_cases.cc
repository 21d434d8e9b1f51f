#include "grader/properties/periodicity/stream_cases.h"

#include <array>

#include "grader/properties/strings/word_cases.h"

namespace lemma {
namespace {

// The text is `lead`, and then the pattern.
Stream After(const std::string& lead, const std::string& pattern,
             std::uint64_t q, std::uint64_t r) {
  return {lead + pattern, pattern, q, r};
}

}  // namespace

Cases<Search> NearlyPeriodicSearches(int count) {
  return Cases<Search>::Random(count, [](Rng& rng) {
    const std::string unit = RandomWord("ab", 1 + rng.Below(7), rng);
    std::string pattern = Repeated(unit, 1 + rng.Below(70));
    pattern += RandomWord("ab", rng.Below(8), rng);
    const std::string lead = Repeated(unit, unit.size() * rng.Below(6));
    return Search{lead + pattern + lead + pattern, pattern};
  });
}

Cases<Stream> CraftedCollisions() {
  return Cases<Stream>::Of({
      // The occurrence is the start that does not fit.
      After("aaa", "aaffgdca", 7, 6),
      After("aaa", "aabbbbba", 3, 2),
      // The occurrence is on the level when another start does not fit.
      After("", "bbbbbaaa", 5, 4),
      After("", "bbbbbaab", 3, 2),
      After("b", "bbbbaaba", 5, 4),
      // It has the F that the level expects, in another place.
      After("ccc", "ccbabcca", 3, 1),
      // It is in the place that the level expects, with another F.
      After("fggcgfgbec", "fgeaeegaagceaebfdfcbbddgaff", 7, 6),
      After("ababaabbab", "ababbbaaabbababbaaaabbbaaba", 2, 1),
      After("acabaacbcb", "accabccacaabacbaaaacaaabaac", 3, 2),
      After("dbabadbddd", "dbabceddcedcbececccabbacebd", 5, 1),
      // A second time is forced before the first has come.
      After("aaa", "aabbaaaaabb", 3, 2),
      After("bbb", "bbbbbaabbbba", 5, 4),
      // The second time is the earlier one.
      After("aaa", "aaaaabbacccc", 3, 2),
      After("cacccc", "aabbaabbcacc", 2, 1),
      // A time is forced just as the interval ends.
      After("bbb", "bbaabbbbbaa", 3, 2),
  });
}

Cases<Stream> CrowdedStreams(int count) {
  return Cases<Stream>::Random(count, [](Rng& rng) {
    const std::uint64_t q = rng.Pick(std::array{2, 3, 3, 5, 7});
    const std::string_view letters = rng.Below(2) == 0 ? "ab" : "abc";
    const std::size_t m = 7 + rng.Below(42);
    const std::string unit = RandomWord(letters, 1 + rng.Below(4), rng);
    std::string pattern = Repeated(unit, rng.Below(m));
    pattern += RandomWord(letters, m - pattern.size(), rng);
    std::string text;
    for (int copy = 0; copy < 3; ++copy) {
      text += RandomWord(letters, rng.Below(4), rng);
      for (std::uint64_t false_starts = rng.Below(4); false_starts > 0;
           --false_starts)
        text += pattern.substr(0, 1 + rng.Below(m / 2));
      text += pattern;
    }
    return Stream{text, pattern, q, 1 + rng.Below(q - 1)};
  });
}

Cases<Stream> CongruentBytes() {
  return Cases<Stream>([](Rng&, const Yield<Stream>& yield) {
    const auto byte = [](int code) { return static_cast<char>(code); };
    for (int code = 0; code < 256; ++code)
      yield({{byte(code + 1), byte(code % 7)}, {byte(code)}, 7, 3});
  });
}

}  // namespace lemma
