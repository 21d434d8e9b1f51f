#ifndef GRADER_PROPERTIES_PERIODICITY_STREAMING_MATCH_PROBES_H_
#define GRADER_PROPERTIES_PERIODICITY_STREAMING_MATCH_PROBES_H_

#include <algorithm>
#include <stdexcept>

#include "exercises/periodicity/streaming_match/streaming_match.h"
#include "exercises/support/random.h"
#include "grader/properties/periodicity/stream_inputs.h"
#include "grader/subject/probe.h"
#include "grader/subject/run_records.h"

namespace lemma {

LEMMA_RECORD(Progression, first, gap, count);

// The values of t at which a match was reported.
using Times = std::vector<std::size_t>;
// The levels at t = 0, 1, ..., n.
using History = std::vector<std::vector<Progression>>;

struct Spending {
  Times reports;
  std::uint64_t steps_to_make = 0;
  std::uint64_t steps_of_slowest_symbol = 0;
  std::uint64_t peak_bytes = 0;
};
LEMMA_RECORD(Spending, reports, steps_to_make, steps_of_slowest_symbol,
             peak_bytes);

inline std::unique_ptr<StreamMatcher> NewMatcher(const Stream& in) {
  auto matcher = MakeStreamMatcher(in.pattern.size(), in.q, in.r);
  if (matcher == nullptr)
    throw std::runtime_error("MakeStreamMatcher returned a null pointer");
  return matcher;
}

inline std::unique_ptr<StreamMatcher> MatcherWithPattern(const Stream& in) {
  auto matcher = NewMatcher(in);
  for (const char symbol : in.pattern) matcher->ReadPattern(symbol);
  return matcher;
}

inline Spending Spend(const Stream& in) {
  Spending spent;
  spent.reports.reserve(in.text.size());
  const Meter meter;
  const auto matcher = NewMatcher(in);
  spent.steps_to_make = meter.steps();
  std::uint64_t steps_before = spent.steps_to_make;
  const auto end_symbol = [&] {
    const std::uint64_t steps = meter.steps();
    spent.steps_of_slowest_symbol =
        std::max(spent.steps_of_slowest_symbol, steps - steps_before);
    steps_before = steps;
  };
  for (const char symbol : in.pattern) {
    matcher->ReadPattern(symbol);
    end_symbol();
  }
  for (std::size_t t = 1; t <= in.text.size(); ++t) {
    if (matcher->ReadText(in.text[t - 1])) spent.reports.push_back(t);
    end_symbol();
  }
  spent.peak_bytes = meter.peak_bytes();
  return spent;
}

LEMMA_PROBE(Reports, Stream, Times) { return Spend(in).reports; }

LEMMA_PROBE(ExactReports, Search, Times) {
  return Spend(AtLargestPrime(in)).reports;
}

// The same, while a second matcher does another search.
LEMMA_PROBE(ReportsInCompany, Search, Times) {
  const auto matcher = MatcherWithPattern(AtLargestPrime(in));
  const auto other = MatcherWithPattern({"", "xyx", 257, 10});
  Times reports;
  for (std::size_t t = 1; t <= in.text.size(); ++t) {
    other->ReadText("yx"[t % 2]);
    if (matcher->ReadText(in.text[t - 1])) reports.push_back(t);
  }
  return reports;
}

LEMMA_PROBE(LevelHistory, Search, History) {
  const auto matcher = MatcherWithPattern(AtLargestPrime(in));
  History history = {matcher->Levels()};
  for (const char symbol : in.text) {
    matcher->ReadText(symbol);
    history.push_back(matcher->Levels());
  }
  return history;
}

LEMMA_PROBE(Spent, Search, Spending) { return Spend(AtLargestPrime(in)); }

LEMMA_PROBE(SpentAtPrime, Stream, Spending) { return Spend(in); }

LEMMA_PROBE(SpentOnLong, LongSearch, Spending) {
  return Spend(AtLargestPrime(in.Build()));
}

LEMMA_PROBE(RunMatcher, run::TextPart, run::Offsets) {
  static const auto matcher = MatcherWithPattern(
      {"", in.patterns[0], run::kPrime, 1 + Random().Below(run::kPrime - 1)});
  Times reports;
  for (std::size_t t = 1; t <= in.text.size(); ++t) {
    if (matcher->ReadText(in.text[t - 1])) reports.push_back(t);
  }
  return {reports};
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_PERIODICITY_STREAMING_MATCH_PROBES_H_
