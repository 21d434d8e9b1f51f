// Streams of keys, and how often each key comes in them.

#ifndef GRADER_PROPERTIES_STREAMS_STREAM_CASES_H_
#define GRADER_PROPERTIES_STREAMS_STREAM_CASES_H_

#include <cstddef>
#include <cstdint>
#include <map>

#include "grader/engine/cases.h"
#include "grader/properties/hashing/family_inputs.h"

namespace lemma {

using Frequencies = std::map<std::uint64_t, std::uint64_t>;

// Calls visit(length, frequencies) for each prefix that is not empty.
template <typename Visit>
void ForEachPrefix(const Keys& stream, const Visit& visit) {
  Frequencies frequencies;
  for (std::size_t length = 1; length <= stream.size(); ++length) {
    ++frequencies[stream[length - 1]];
    visit(length, frequencies);
  }
}

Frequencies FrequenciesOf(const Keys& stream);

// Streams that wear counters down: a few keys with about a k-th of the stream
// each, among keys that come once. The frequent keys come first, last, or mixed
// in.
Keys CrowdedStream(Rng& rng, std::size_t k, std::size_t max_length);

// 0, 1, ..., kinds - 1, over and over.
Keys RoundRobin(std::size_t kinds, std::size_t length);

// The stream, followed by `count` keys that come once.
Keys ThenStrangers(Keys stream, std::size_t count);

}  // namespace lemma

#endif  // GRADER_PROPERTIES_STREAMS_STREAM_CASES_H_
