// Records which blocks a call runs and which constants it compares with. The
// judge's search steers by them.

#ifndef GRADER_SUBJECT_COVERAGE_H_
#define GRADER_SUBJECT_COVERAGE_H_

#include <array>
#include <cstdint>

#include "grader/subject/loader.h"
#include "grader/wire/coverage.h"
#include "grader/wire/protocol.h"

namespace lemma::subject {

[[gnu::visibility("hidden")]] extern bool tracing;

// Two calls are at least four bytes apart.
inline wire::Site SiteOf(const void* address) {
  return (reinterpret_cast<std::uintptr_t>(address) - submission_base) / 4;
}

struct BlockCounts {
  std::array<std::uint32_t, 1 << 16> at_site;
  std::array<wire::Site, 1 << 16> reached;  // in the order of their first use
  std::uint16_t used;
};
[[gnu::visibility("hidden")]] extern BlockCounts block_counts;

// Call for each block while `tracing`.
inline void TraceBlock(const void* address) {
  const wire::Site site = SiteOf(address);
  if (block_counts.at_site[site]++ == 0) [[unlikely]]
    block_counts.reached[block_counts.used++] = site;
}

// Moves what was recorded into the reply.
void ReportCoverage(wire::Reply& reply);

}  // namespace lemma::subject

#endif  // GRADER_SUBJECT_COVERAGE_H_
