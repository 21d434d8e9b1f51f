#include "exercises/counting/arrangements/arrangements.h"

namespace lemma {

Count Permutations(std::uint64_t n, std::uint64_t r) {
  if (r > n) return 0;
  Count lists = 1;
  for (std::uint64_t taken = 0; taken < r && lists; ++taken)
    lists = CheckedMultiply(lists, n - taken);
  return lists;
}

Count Words(std::uint64_t n, std::uint64_t r) {
  if (n <= 1) return r == 0 ? 1 : n;
  Count words = 1;
  for (std::uint64_t length = 0; length < r && words; ++length)
    words = CheckedMultiply(words, n);
  return words;
}

Count Multisets(std::uint64_t n, std::uint64_t r, BinomialFunction binomial) {
  if (n == 0) return r == 0 ? 1 : 0;
  // With both stars and bars there are at least as many pictures as places.
  const Count places = CheckedAdd(n - 1, r);
  return places ? binomial(*places, r) : std::nullopt;
}

Count Multinomial(std::span<const std::uint64_t> copies,
                  BinomialFunction binomial) {
  Count length = 0;
  Count words = 1;
  for (const std::uint64_t letter_copies : copies) {
    // Invariant: the letters so far make `words` words of that length.
    length = CheckedAdd(length, letter_copies);
    if (!length) return std::nullopt;
    words = CheckedMultiply(words, binomial(*length, letter_copies));
  }
  return words;
}

Count Solutions(std::uint64_t total, std::span<const std::uint64_t> lower,
                BinomialFunction binomial) {
  for (const std::uint64_t bound : lower) {
    if (bound > total) return 0;
    total -= bound;
  }
  return Multisets(lower.size(), total, binomial);
}

std::string ToStarsAndBars(std::span<const std::uint64_t> parts) {
  std::string picture;
  for (const std::uint64_t part : parts)
    picture.append(part, '*').push_back('|');
  picture.pop_back();
  return picture;
}

std::vector<std::uint64_t> FromStarsAndBars(std::string_view picture) {
  std::vector<std::uint64_t> parts = {0};
  for (const char symbol : picture) {
    if (symbol == '|') {
      parts.push_back(0);
    } else {
      ++parts.back();
    }
  }
  return parts;
}

}  // namespace lemma
