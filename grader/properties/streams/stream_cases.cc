#include "grader/properties/streams/stream_cases.h"

#include <algorithm>

#include "grader/properties/hashing/key_cases.h"

namespace lemma {

Frequencies FrequenciesOf(const Keys& stream) {
  Frequencies frequencies;
  for (const std::uint64_t key : stream) ++frequencies[key];
  return frequencies;
}

Keys CrowdedStream(Rng& rng, std::size_t k, std::size_t max_length) {
  const std::size_t share = 1 + rng.Below(max_length / k);
  Keys stream;
  for (std::size_t left = 1 + rng.Below(std::min<std::size_t>(k, 3)); left > 0;
       --left)
    stream.insert(stream.end(), share - 1 + rng.Below(3), AnyKey(rng, 10));
  stream =
      ThenStrangers(stream, k * share - std::min(k * share, stream.size()));
  const std::uint64_t order = rng.Below(3);
  if (order == 1) std::reverse(stream.begin(), stream.end());
  if (order == 2) rng.Shuffle(stream);
  return stream;
}

Keys RoundRobin(std::size_t kinds, std::size_t length) {
  Keys stream(length);
  for (std::size_t i = 0; i < length; ++i) stream[i] = i % kinds;
  return stream;
}

Keys ThenStrangers(Keys stream, std::size_t count) {
  constexpr std::uint64_t kFirstStranger = 1'000'000;
  for (std::size_t i = 0; i < count; ++i) stream.push_back(kFirstStranger + i);
  return stream;
}

}  // namespace lemma
