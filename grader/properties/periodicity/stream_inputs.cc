#include "grader/properties/periodicity/stream_inputs.h"

#include "grader/wire/rng.h"

namespace lemma {

Lengths TestedLengths(std::size_t m) {
  Lengths lengths;
  for (std::size_t length = 1; length < m; length *= 2)
    lengths.push_back(length);
  lengths.push_back(m);
  return lengths;
}

std::uint64_t StepsPerSymbol(std::size_t m) {
  return 2000 + 600 * TestedLengths(m).size();
}

// Deletes a symbol from the pattern and from an occurrence of it, together.
std::vector<Stream> Stream::Simpler() const {
  const std::size_t shift = text.rfind(pattern);
  if (shift == std::string::npos) return {};
  std::vector<Stream> shorter(pattern.size(), *this);
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    shorter[i].pattern.erase(i, 1);
    shorter[i].text.erase(shift + i, 1);
  }
  return shorter;
}

Stream AtLargestPrime(const Search& search) {
  return {search.text, search.pattern, modular::kLargestPrime,
          1'618'033'988'749'894'848};
}

std::uint64_t LongSearch::StepBudget() const {
  constexpr std::uint64_t kAverageAtFullSize = 1200;
  const std::uint64_t symbols = 2 * m + noise + 5;
  return 100 * StepsPerSymbol(m) +
         symbols * (m < 1 << 20 ? StepsPerSymbol(m) : kAverageAtFullSize);
}

Search LongSearch::Build() const {
  Rng rng(seed);
  const auto random_bytes = [&rng](std::size_t n) {
    std::string bytes(n, ' ');
    for (char& byte : bytes) byte = static_cast<char>(rng.Next());
    return bytes;
  };
  const std::string pattern = std::string(run, 'a') + random_bytes(m - run);
  return {random_bytes(noise) + "aaa" + pattern + "ab", pattern};
}

}  // namespace lemma
