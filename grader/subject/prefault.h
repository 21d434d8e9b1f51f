// Code that builds a large heap of small blocks spends most of its time in page
// faults. The kernel fills many pages faster in one call than one by one.

#ifndef GRADER_SUBJECT_PREFAULT_H_
#define GRADER_SUBJECT_PREFAULT_H_

#include <sys/mman.h>

#include <cstddef>
#include <cstdint>

#include "grader/subject/usage.h"

namespace lemma::subject {

// Call for each new block. It changes no byte, and older kernels ignore it.
inline void Prefault(const volatile void* block, std::size_t size) {
  constexpr std::size_t kStretch = 64 << 10;  // as the sanitizer maps them
  constexpr std::int64_t kLargeHeap = 8 << 20;
  const std::size_t offset = reinterpret_cast<std::uintptr_t>(block) % kStretch;
  const bool opens_stretch = size <= kStretch / 4 && offset <= 2 * size;
  const bool grows = usage.heap >= kLargeHeap && usage.heap >= usage.peak_heap;
  if (!opens_stretch || !grows) return;
  madvise(static_cast<char*>(const_cast<void*>(block)) - offset, kStretch,
          MADV_POPULATE_WRITE);
}

}  // namespace lemma::subject

#endif  // GRADER_SUBJECT_PREFAULT_H_
