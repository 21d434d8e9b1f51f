// kind: fast_path
// fault: Letters are not compared when d >= 128 and d^m <= q, as the hash is then taken to be the word itself; bytes above the radix break that.
// witness: text "a\xe2", pattern "bb", d = 128, q = 100000 -> this file: 1 matches, 0 spurious; reference: 0 matches, 1 spurious
#include "exercises/matching/rabin_karp/rabin_karp.h"

#include <cstdint>
#include <vector>

namespace lemma {
namespace {

std::uint64_t Digit(char letter) { return static_cast<unsigned char>(letter); }

// (a b + c) mod q, without overflow.
std::uint64_t MultiplyAdd(std::uint64_t a, std::uint64_t b, std::uint64_t c,
                          std::uint64_t q) {
  return (static_cast<unsigned __int128>(a) * b + c) % q;
}

}  // namespace

std::uint64_t Horner(std::string_view word, RadixHash hash) {
  std::uint64_t value = 0;
  for (const char letter : word) {
    // Invariant: value is the hash of the letters before this one.
    value = MultiplyAdd(value, hash.d, Digit(letter), hash.q);
  }
  return value;
}

std::uint64_t Roll(std::uint64_t value, char leaving, char entering,
                   std::uint64_t lead, RadixHash hash) {
  const std::uint64_t lost = MultiplyAdd(Digit(leaving), lead, 0, hash.q);
  return MultiplyAdd(value + hash.q - lost, hash.d, Digit(entering), hash.q);
}

std::vector<std::uint64_t> WindowHashes(std::string_view text, std::size_t m,
                                        RadixHash hash) {
  if (m > text.size()) return {};
  std::uint64_t lead = 1;
  for (std::size_t i = 1; i < m; ++i)
    lead = MultiplyAdd(lead, hash.d, 0, hash.q);

  std::vector<std::uint64_t> t(text.size() - m + 1);
  t[0] = Horner(text.substr(0, m), hash);
  for (std::size_t s = 0; s + 1 < t.size(); ++s) {
    // Invariant: t[s] is the hash of text[s..s+m).
    t[s + 1] = Roll(t[s], text[s], text[s + m], lead, hash);
  }
  return t;
}

Hits RabinKarp(std::string_view text, std::string_view pattern,
               RadixHash hash) {
  const std::size_t m = pattern.size();
  const std::uint64_t p = Horner(pattern, hash);
  const std::vector<std::uint64_t> t = WindowHashes(text, m, hash);
  bool exact = hash.d >= 128;
  unsigned __int128 words = 1;
  for (std::size_t i = 0; i < m && exact; ++i) {
    words *= hash.d;
    exact = words <= hash.q;
  }
  Hits hits;
  for (std::size_t s = 0; s < t.size(); ++s) {
    if (t[s] != p) continue;
    if (exact || text.substr(s, m) == pattern) {
      hits.matches.push_back(s);
    } else {
      hits.spurious.push_back(s);
    }
  }
  return hits;
}

}  // namespace lemma
