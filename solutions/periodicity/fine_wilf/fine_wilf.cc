#include "exercises/periodicity/fine_wilf/fine_wilf.h"

#include <algorithm>
#include <numeric>

namespace lemma {

std::vector<Stage> Reduce(std::size_t n, std::size_t p, std::size_t q) {
  std::vector<Stage> stages = {{n, p, q}};
  // Invariant: the first n letters have the periods p and q, and neither
  // gcd(p, q) nor p + q - n has changed.
  while (p != q && std::max(p, q) <= n) {
    n -= std::min(p, q);
    if (p > q) {
      p -= q;
    } else {
      q -= p;
    }
    stages.push_back({n, p, q});
  }
  return stages;
}

std::vector<std::size_t> FreestWord(std::size_t n, std::size_t p,
                                    std::size_t q) {
  const std::size_t blank = n;
  std::vector<std::size_t> word(n, blank);
  std::size_t letter = 0;
  std::vector<std::size_t> pending;
  const auto write = [&](std::size_t i) {
    if (word[i] != blank) return;
    word[i] = letter;
    pending.push_back(i);
  };
  for (std::size_t start = 0; start < n; ++start) {
    if (word[start] != blank) continue;
    write(start);
    // Invariant: a written position with a blank neighbour is pending.
    while (!pending.empty()) {
      const std::size_t i = pending.back();
      pending.pop_back();
      for (const std::size_t jump : {p, q}) {
        if (i >= jump) write(i - jump);
        if (i + jump < n) write(i + jump);
      }
    }
    ++letter;
  }
  return word;
}

std::string ExtremalWord(std::size_t p, std::size_t q) {
  const std::size_t g = std::gcd(p, q);
  const std::vector<std::size_t> freest = FreestWord(p + q - g - 1, p, q);
  // It has g + 1 different letters, so the period g fails somewhere.
  std::size_t flaw = 0;
  while (freest[flaw] == freest[flaw + g]) ++flaw;
  std::string word;
  for (const std::size_t letter : freest)
    word += letter == freest[flaw] ? 'b' : 'a';
  return word;
}

}  // namespace lemma
