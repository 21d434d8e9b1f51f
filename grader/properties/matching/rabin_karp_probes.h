#ifndef GRADER_PROPERTIES_MATCHING_RABIN_KARP_PROBES_H_
#define GRADER_PROPERTIES_MATCHING_RABIN_KARP_PROBES_H_

#include <algorithm>

#include "exercises/matching/rabin_karp/rabin_karp.h"
#include "grader/properties/strings/inputs.h"
#include "grader/subject/probe.h"
#include "grader/subject/run_records.h"
#include "grader/wire/rng.h"

namespace lemma {

using Hashes = std::vector<std::uint64_t>;

inline constexpr std::uint64_t kLargestModulus = (std::uint64_t{1} << 61) - 1;

LEMMA_RECORD(RadixHash, d, q);
LEMMA_RECORD(Hits, matches, spurious);

inline bool operator==(const Hits& a, const Hits& b) {
  return a.matches == b.matches && a.spurious == b.spurious;
}

inline bool InRange(RadixHash hash) {
  return hash.d >= 1 && hash.q >= 2 && std::max(hash.d, hash.q) <= kLargestModulus;
}

struct HashedWord {
  std::string word;
  RadixHash hash;
  bool Valid() const { return InRange(hash); }
};
LEMMA_RECORD(HashedWord, word, hash);

struct Slide {
  std::string window;
  char entering;
  RadixHash hash;
  bool Valid() const { return !window.empty() && InRange(hash); }
};
LEMMA_RECORD(Slide, window, entering, hash);

struct Windows {
  std::string text;
  std::size_t m;
  RadixHash hash;
  bool Valid() const { return m >= 1 && InRange(hash); }
};
LEMMA_RECORD(Windows, text, m, hash);

struct HashedSearch {
  std::string text;
  std::string pattern;
  RadixHash hash;
  bool Valid() const { return !pattern.empty() && InRange(hash); }
  // Adds a spurious hit: the pattern's value plus q, or the same value spelled
  // with a carry.
  void Mutate(Rng& rng) {
    const bool adds_modulus = rng.Below(2) == 0;
    pattern.resize(std::max<std::size_t>(pattern.size(), adds_modulus ? 9 : 2), 'a');
    std::string window = pattern;
    if (adds_modulus) {
      if (rng.Below(2) == 0) hash.q = kLargestModulus;
      hash.d = 256;
      std::uint64_t carry = hash.q;
      for (std::size_t i = window.size(); i-- > 0; carry /= 256) {
        carry += static_cast<unsigned char>(window[i]);
        window[i] = static_cast<char>(carry);
      }
    } else {
      if (hash.d > 200 || rng.Below(4) == 0)
        hash.d = rng.Below(2) == 0 ? 2 << rng.Below(7) : 1 + rng.Below(150);
      const std::size_t low = 1 + rng.Below(window.size() - 1);
      --window[low - 1];
      window[low] = static_cast<char>(window[low] + hash.d);
    }
    text += window;
  }
};
LEMMA_RECORD(HashedSearch, text, pattern, hash);

// Entry i is d^i mod q.
inline Hashes Powers(std::size_t count, RadixHash hash) {
  Hashes powers(count, 1);
  for (std::size_t i = 1; i < count; ++i)
    powers[i] = static_cast<unsigned __int128>(powers[i - 1]) * hash.d % hash.q;
  return powers;
}

// The definition: each letter adds its term to each window that holds it. That
// is m additions for a letter, but none for a NUL.
inline Hashes SumsOfTerms(const Windows& in) {
  if (in.m > in.text.size()) return {};
  const Hashes powers = Powers(in.m, in.hash);
  std::vector<unsigned __int128> sums(in.text.size() - in.m + 1);
  for (std::size_t i = 0; i < in.text.size(); ++i) {
    const unsigned __int128 digit = static_cast<unsigned char>(in.text[i]);
    if (digit == 0) continue;
    for (std::size_t s = i < in.m ? 0 : i - in.m + 1; s <= i && s < sums.size(); ++s)
      sums[s] += digit * powers[s + in.m - 1 - i];
  }
  Hashes hashes(sums.size());
  for (std::size_t s = 0; s < sums.size(); ++s) hashes[s] = sums[s] % in.hash.q;
  return hashes;
}

inline std::uint64_t SumOfTerms(const HashedWord& in) {
  return in.word.empty() ? 0 : SumsOfTerms({in.word, in.word.size(), in.hash})[0];
}

LEMMA_PROBE(Hashed, HashedWord, std::uint64_t) { return Horner(Exact(in.word), in.hash); }

LEMMA_PROBE(Rolled, Slide, std::uint64_t) {
  return Roll(SumOfTerms({in.window, in.hash}), in.window[0], in.entering,
              Powers(in.window.size(), in.hash).back(), in.hash);
}

LEMMA_PROBE(AllHashes, Windows, Hashes) { return WindowHashes(Exact(in.text), in.m, in.hash); }

LEMMA_PROBE(AllHits, HashedSearch, Hits) {
  return RabinKarp(Exact(in.text), Exact(in.pattern), in.hash);
}

LEMMA_PROBE(RunMatcher, run::TextPart, run::Offsets) {
  const RadixHash hash = {1'000'003, run::kPrime};
  return {RabinKarp(Exact(in.text), Exact(in.patterns[0]), hash).matches};
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_MATCHING_RABIN_KARP_PROBES_H_
