#include "exercises/hashing/bloom_filter/bloom_filter.h"

#include "exercises/support/not_started.h"

namespace lemma {

FilterSize BloomSize(std::uint64_t n, double delta) { NotStarted(); }

BloomFilter MakeBloomFilter(FilterSize size, const HashFamily& family,
                            Random& random) {
  NotStarted();
}

void Insert(BloomFilter& filter, std::uint64_t key) { NotStarted(); }

bool MayContain(const BloomFilter& filter, std::uint64_t key) { NotStarted(); }

void Unite(BloomFilter& filter, const BloomFilter& other) { NotStarted(); }

}  // namespace lemma
