// Never rolls: a window's hash is a difference of two prefixes' hashes. The
// arithmetic is signed, and hits are verified from the right.

#include <algorithm>

#include "rabin_karp.h"

namespace lemma {

using Wide = __int128;

static std::uint64_t Mod(Wide x, Wide q) {
  const Wide remainder = x % q;
  return remainder < 0 ? remainder + q : remainder;
}

static std::vector<std::uint64_t> Prefixes(std::string_view word,
                                           RadixHash hash) {
  std::vector<std::uint64_t> prefixes = {0};
  for (const char c : word)
    prefixes.push_back(
        Mod(Wide{prefixes.back()} * hash.d + (c & 0xff), hash.q));
  return prefixes;
}

std::uint64_t Horner(std::string_view word, RadixHash hash) {
  return Prefixes(word, hash).back();
}

std::uint64_t Roll(std::uint64_t value, char leaving, char entering,
                   std::uint64_t lead, RadixHash hash) {
  const Wide weight = Mod(Wide{lead} * hash.d, hash.q);
  return Mod(
      Wide{value} * hash.d - weight * (leaving & 0xff) + (entering & 0xff),
      hash.q);
}

std::vector<std::uint64_t> WindowHashes(std::string_view text, std::size_t m,
                                        RadixHash hash) {
  Wide power = 1;
  Wide square = hash.d;
  for (std::size_t bits = m; bits != 0; bits /= 2) {
    if (bits % 2 == 1) power = Mod(power * square, hash.q);
    square = Mod(square * square, hash.q);
  }
  const std::vector<std::uint64_t> prefixes = Prefixes(text, hash);
  std::vector<std::uint64_t> hashes;
  for (std::size_t end = m; end <= text.size(); ++end)
    hashes.push_back(Mod(prefixes[end] - power * prefixes[end - m], hash.q));
  return hashes;
}

Hits RabinKarp(std::string_view text, std::string_view pattern,
               RadixHash hash) {
  const std::uint64_t wanted = Horner(pattern, hash);
  Hits hits;
  std::size_t shift = 0;
  for (const std::uint64_t value : WindowHashes(text, pattern.size(), hash)) {
    if (value == wanted) {
      const bool same = std::equal(pattern.rbegin(), pattern.rend(),
                                   text.substr(shift, pattern.size()).rbegin());
      (same ? hits.matches : hits.spurious).push_back(shift);
    }
    ++shift;
  }
  return hits;
}

}  // namespace lemma
