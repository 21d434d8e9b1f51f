#include "grader/properties/periodicity/stream_contract_cases.h"

#include <algorithm>

#include "grader/engine/expect.h"

namespace lemma {
namespace {

// What the fingerprint tests say about a stream, start by start.
struct Tests {
  Positions passed_first;  // each start that passes L_0
  Positions passed_all;    // x + m, for each start x that passes m
  std::size_t first_collision = SIZE_MAX;
};

Tests RunTests(const Stream& in) {
  const std::string_view text = in.text;
  const std::string_view pattern = in.pattern;
  const Lengths lengths = TestedLengths(pattern.size());
  Tests tests;
  for (std::size_t x = 0; x < text.size(); ++x) {
    for (const std::size_t length : lengths) {
      if (x + length > text.size()) break;
      const std::string_view window = text.substr(x, length);
      const std::string_view prefix = pattern.substr(0, length);
      if (window != prefix) {
        if (modular::Polynomial(window, in.q, in.r) !=
            modular::Polynomial(prefix, in.q, in.r))
          break;
        tests.first_collision = std::min(tests.first_collision, x + length);
      }
      if (length == 1) tests.passed_first.push_back(x);
      if (length == pattern.size()) tests.passed_all.push_back(x + length);
    }
  }
  return tests;
}

bool Holds(const Positions& times, std::size_t t) {
  return std::find(times.begin(), times.end(), t) != times.end();
}

void ExpectExactUntilCollision(const Tests& tests, const Positions& reports) {
  for (const std::size_t t : reports) {
    Expect(t >= tests.first_collision || Holds(tests.passed_all, t),
           "the report at t = ", t,
           " is false, and no collision has happened that could excuse it");
  }
  for (const std::size_t t : tests.passed_all) {
    Expect(t >= tests.first_collision || Holds(reports, t),
           "the occurrence that ends at t = ", t, " is missed");
  }
}

}  // namespace

Positions Ends(const Search& in) {
  Positions ends = Occurrences(in);
  for (std::size_t& end : ends) end += in.pattern.size();
  return ends;
}

Positions Waiting(const Search& in, std::size_t t, std::size_t i) {
  const Lengths lengths = TestedLengths(in.pattern.size());
  Positions starts;
  for (std::size_t x = 0; x + lengths[i] <= t; ++x) {
    if (t < x + lengths[i + 1] &&
        in.text.compare(x, lengths[i], in.pattern, 0, lengths[i]) == 0)
      starts.push_back(x);
  }
  return starts;
}

void ExpectNoMiss(const Stream& in, const Positions& reports) {
  for (const std::size_t t : Ends({in.text, in.pattern})) {
    Expect(Holds(reports, t), "the occurrence at start ", t - in.pattern.size(),
           " is missed: there is no report at t = ", t);
  }
}

void ExpectEveryPassReported(const Stream& in, const Positions& reports) {
  const Tests tests = RunTests(in);
  ExpectExactUntilCollision(tests, reports);
  for (const std::size_t t : tests.passed_all) {
    Expect(Holds(reports, t), "the start ", t - in.pattern.size(),
           " passes every length under this q and r, but there is no report at "
           "t = ",
           t);
  }
}

void ExpectAlarmsExcused(const Stream& in, const Positions& reports) {
  const Tests tests = RunTests(in);
  ExpectExactUntilCollision(tests, reports);
  for (const std::size_t t : reports) {
    const auto recent = [&](std::size_t x) {
      return x < t && t - x <= 2 * in.pattern.size();
    };
    Expect(std::ranges::any_of(tests.passed_first, recent),
           "there is a report at t = ", t,
           ", though none of the last 2m starts passes even the first length");
  }
}

}  // namespace lemma
