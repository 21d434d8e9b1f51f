#ifndef GRADER_PROPERTIES_PERIODICITY_PERIODS_PROBES_H_
#define GRADER_PROPERTIES_PERIODICITY_PERIODS_PROBES_H_

#include "exercises/periodicity/periods/periods.h"
#include "grader/properties/strings/inputs.h"
#include "grader/subject/probe.h"

namespace lemma {

struct BothLists {
  Lengths borders;
  Lengths periods;
};
LEMMA_RECORD(BothLists, borders, periods);

struct Nesting {
  Lengths borders;
  Lengths borders_of_the_longest;
};
LEMMA_RECORD(Nesting, borders, borders_of_the_longest);

inline Lengths CallBorders(const Word& in) {
  return Borders(Exact(in.word), LongestBorders(in));
}

inline Lengths CallPeriods(const Word& in) {
  return Periods(Exact(in.word), LongestBorders(in));
}

LEMMA_PROBE(BorderList, Word, Lengths) { return CallBorders(in); }

LEMMA_PROBE(PeriodList, Word, Lengths) { return CallPeriods(in); }

LEMMA_PROBE(BordersAndPeriods, Word, BothLists) {
  return {CallBorders(in), CallPeriods(in)};
}

LEMMA_PROBE(BordersTwice, Word, Nesting) {
  const Lengths borders = CallBorders(in);
  if (borders.empty()) return {};
  return {borders, CallBorders({in.word.substr(0, borders.front())})};
}

LEMMA_PROBE(Root, Word, std::string) {
  return PrimitiveRoot(Exact(in.word), LongestBorders(in));
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_PERIODICITY_PERIODS_PROBES_H_
