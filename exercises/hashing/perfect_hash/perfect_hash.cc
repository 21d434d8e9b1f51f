#include "exercises/hashing/perfect_hash/perfect_hash.h"

#include "exercises/support/not_started.h"

namespace lemma {

Split DrawSplit(std::span<const std::uint64_t> keys, const HashFamily& family,
                Random& random) {
  NotStarted();
}

std::optional<Bucket> TryBucket(std::span<const std::uint64_t> keys,
                                const HashFamily& family, Random& random) {
  NotStarted();
}

PerfectTable Build(std::span<const std::uint64_t> keys,
                   const FamilyAbove& family_above, Random& random) {
  NotStarted();
}

bool Contains(const PerfectTable& table, std::uint64_t key) { NotStarted(); }

}  // namespace lemma
