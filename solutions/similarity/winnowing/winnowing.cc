#include "exercises/similarity/winnowing/winnowing.h"

#include <algorithm>
#include <deque>

namespace lemma {
namespace {

bool ByHash(const Fingerprint& x, const Fingerprint& y) {
  return x.hash < y.hash;
}

// Grows a shared run for as long as the documents agree.
Passage Extended(std::string_view a, std::string_view b, Passage run) {
  auto& [i, j, length] = run;
  while (i > 0 && j > 0 && a[i - 1] == b[j - 1]) --i, --j, ++length;
  while (i + length < a.size() && j + length < b.size() &&
         a[i + length] == b[j + length])
    ++length;
  return run;
}

}  // namespace

std::vector<std::uint64_t> GramHashes(std::string_view document, std::size_t k,
                                      std::uint64_t base,
                                      std::uint64_t modulus) {
  const auto digit = [document](std::size_t i) {
    return static_cast<unsigned char>(document[i]);
  };
  std::uint64_t highest = 1;
  for (std::size_t i = 1; i < k; ++i) highest = highest * base % modulus;
  std::vector<std::uint64_t> hashes;
  std::uint64_t hash = 0;
  for (std::size_t i = 0; i < document.size(); ++i) {
    // Invariant: hash is that of the up to k - 1 letters before position i.
    hash = (hash * base + digit(i)) % modulus;
    if (i + 1 < k) continue;
    hashes.push_back(hash);
    hash = (hash + modulus - digit(i + 1 - k) * highest % modulus) % modulus;
  }
  return hashes;
}

std::vector<Fingerprint> Winnow(std::span<const std::uint64_t> hashes,
                                std::size_t w) {
  std::vector<Fingerprint> selected;
  std::deque<std::size_t> candidates;
  for (std::size_t i = 0; i < hashes.size(); ++i) {
    // Invariant: the candidates are the positions in the window before i whose
    // hash is less than all later ones in it.
    while (!candidates.empty() && hashes[candidates.back()] >= hashes[i])
      candidates.pop_back();
    candidates.push_back(i);
    if (i - candidates.front() == w) candidates.pop_front();
    const std::size_t least = candidates.front();
    if (i + 1 >= w && (selected.empty() || selected.back().position != least))
      selected.push_back({hashes[least], least});
  }
  return selected;
}

std::vector<Passage> CopiedPassages(std::string_view a, std::string_view b,
                                    std::span<const Fingerprint> of_a,
                                    std::span<const Fingerprint> of_b,
                                    std::size_t k) {
  std::vector<Fingerprint> index(of_b.begin(), of_b.end());
  std::sort(index.begin(), index.end(), ByHash);
  std::vector<Passage> passages;
  // For each diagonal, where in a the last passage on it ends.
  std::vector<std::size_t> covered(a.size() + b.size());
  for (const Fingerprint& mine : of_a) {
    const auto [first, last] =
        std::equal_range(index.begin(), index.end(), mine, ByHash);
    for (const Fingerprint& theirs : std::span(first, last)) {
      const std::size_t i = mine.position;
      const std::size_t j = theirs.position;
      std::size_t& end = covered[b.size() + i - j];
      if (i < end || a.substr(i, k) != b.substr(j, k)) continue;
      passages.push_back(Extended(a, b, {i, j, k}));
      end = passages.back().in_a + passages.back().length;
    }
  }
  return passages;
}

}  // namespace lemma
