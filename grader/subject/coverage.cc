#include "grader/subject/coverage.h"

#include <span>
#include <utility>

namespace lemma::subject {
namespace {

using wire::Comparison;
using wire::Site;

constexpr std::size_t kMostEntries = 4096;

// In the order of their first use. Recording never allocates, which would be
// charged to the submission.
std::array<Comparison, kMostEntries> comparisons;
std::uint16_t comparisons_used = 0;
std::array<std::uint16_t, 1 << 16> place_of_site;  // in comparisons, from 1

std::uint64_t Distance(std::uint64_t a, std::uint64_t b) {
  return a < b ? b - a : a - b;
}

void TraceComparison(Site site, std::uint64_t constant, std::uint64_t operand) {
  if (place_of_site[site] == 0) {
    if (comparisons_used == kMostEntries) return;
    comparisons[comparisons_used] = {.site = site};
    place_of_site[site] = ++comparisons_used;
  }
  Comparison* const entry = &comparisons[place_of_site[site] - 1];
  if (entry->sides == 0 ||
      Distance(operand, constant) < Distance(entry->nearest, constant))
    entry->nearest = operand;
  entry->constant = constant;
  entry->sides |= operand < constant    ? Comparison::kBelow
                  : operand == constant ? Comparison::kEqual
                                        : Comparison::kAbove;
}

}  // namespace

bool tracing = false;
BlockCounts block_counts;

void ReportCoverage(wire::Reply& reply) {
  const auto reached = std::span(block_counts.reached)
                           .first(std::exchange(block_counts.used, 0));
  reply.blocks.reserve(reached.size() * sizeof(wire::BlockCount));
  for (const Site site : reached) {
    const std::uint32_t count = std::exchange(block_counts.at_site[site], 0);
    if (reply.blocks.size() < kMostEntries * sizeof(wire::BlockCount))
      wire::Pack(wire::BlockCount{site, count}, reply.blocks);
  }
  reply.comparisons.reserve(comparisons_used * sizeof(Comparison));
  for (const Comparison& comparison :
       std::span(comparisons).first(std::exchange(comparisons_used, 0))) {
    wire::Pack(comparison, reply.comparisons);
    place_of_site[comparison.site] = 0;
  }
}

// The compiler calls these before each comparison. Those of two variables are
// not recorded: they may be addresses, which differ from run to run.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define TRACE_COMPARISONS(bytes, Integer)                                      \
  extern "C" void __sanitizer_cov_trace_cmp##bytes(Integer, Integer) {}        \
  extern "C" void __sanitizer_cov_trace_const_cmp##bytes(Integer constant,     \
                                                         Integer operand) {    \
    if (tracing && constant > 1)                                               \
      TraceComparison(SiteOf(__builtin_return_address(0)), constant, operand); \
  }
// NOLINTEND(bugprone-macro-parentheses)

TRACE_COMPARISONS(1, std::uint8_t)
TRACE_COMPARISONS(2, std::uint16_t)
TRACE_COMPARISONS(4, std::uint32_t)
TRACE_COMPARISONS(8, std::uint64_t)

extern "C" void __sanitizer_cov_trace_cmpf(float, float) {}
extern "C" void __sanitizer_cov_trace_cmpd(double, double) {}
extern "C" void __sanitizer_cov_trace_switch(std::uint64_t, void*) {}

}  // namespace lemma::subject
