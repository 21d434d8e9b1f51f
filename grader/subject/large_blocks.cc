// The address sanitizer maps each large block afresh, which makes an object
// with a large array in it slow to test in thousands of cases. So `new` and
// `delete` keep the last few, poisoned, and hand them out again as the
// sanitizer would.

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

#include "grader/subject/faults.h"
#include "grader/subject/library_calls.h"
#include "grader/subject/usage.h"

extern "C" {
void __asan_poison_memory_region(const volatile void* block, std::size_t size);
void __asan_unpoison_memory_region(const volatile void* block,
                                   std::size_t size);
}

namespace lemma::subject {
namespace {

constexpr std::size_t kLeastBytes = 128 << 10;
constexpr std::size_t kMostBytes = 2 << 20;  // as many as the sanitizer fills
constexpr int kUnsetByte = 0xbe;

struct Block {
  void* address;
  std::size_t size;
};

// Oldest first. Only the oldest is used again, so a dangling pointer to the
// block that was just released still finds poison.
std::array<Block, 2> kept;

}  // namespace

void* New(std::size_t size) __asm__("_Znwm");
void* New(std::size_t size) {
  static decltype(New)* next = nullptr;
  if (size < kLeastBytes || kept[0].size != size)
    return Next(next, "_Znwm")(size);
  void* const block = std::exchange(kept[0], {}).address;
  __asan_unpoison_memory_region(block, size);
  // Not last: as a tail call it would be charged to the student.
  std::memset(block, kUnsetByte, size);
  ChargeAllocation(size);
  return block;
}

void Delete(void* block, std::size_t size) __asm__("_ZdlPvm");
void Delete(void* block, std::size_t size) {
  static decltype(Delete)* next = nullptr;
  auto* const release = Next(next, "_ZdlPvm");
  if (size < kLeastBytes || size > kMostBytes || AllocatedSize(block) != size)
    return release(block, size);
  if (std::ranges::count(kept, block, &Block::address) > 0)
    Fault(wire::Ending::kCrashed, "memory was released wrongly (double-free)");
  __asan_poison_memory_region(block, size);
  usage.heap -= static_cast<std::int64_t>(size);
  const Block oldest =
      std::exchange(kept[0], std::exchange(kept[1], {block, size}));
  if (oldest.address == nullptr) return;
  // Releasing it takes it off the count once more.
  usage.heap += static_cast<std::int64_t>(oldest.size);
  release(oldest.address, oldest.size);
}

}  // namespace lemma::subject
