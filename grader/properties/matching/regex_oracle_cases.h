// What an expression and an NFA mean, by their definitions, for short words.

#ifndef GRADER_PROPERTIES_MATCHING_REGEX_ORACLE_CASES_H_
#define GRADER_PROPERTIES_MATCHING_REGEX_ORACLE_CASES_H_

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "exercises/matching/regex/regex.h"
#include "grader/wire/rng.h"

namespace lemma {

inline constexpr std::size_t kLongestSpelledWord = 15;

// Bit i stands for the cut before word[i], or for the word's end.
using Cuts = std::uint16_t;

// Pieces of one word: entry i has bit j if word[i..j) is among them.
using Pieces = std::array<Cuts, kLongestSpelledWord + 1>;

// Those of the word's pieces that are in the language.
inline Pieces PiecesInLanguage(const Expression& expression,
                               std::string_view word) {
  using Kind = Expression::Kind;
  const Kind kind = expression.kind;
  const std::size_t n = word.size();
  // Where a piece of `next` can end if it starts at one of the cuts.
  const auto continued = [](Cuts cuts, const Pieces& next) {
    Cuts ends = 0;
    for (std::size_t i = 0; cuts >> i != 0; ++i)
      ends |= cuts >> i & 1 ? next[i] : 0;
    return ends;
  };
  Pieces pieces{};
  for (std::size_t i = 0; i <= n; ++i) {
    if (kind == Kind::kLetter) {
      if (i < n && word[i] == expression.letter) pieces[i] = 2 << i;
    } else if (kind != Kind::kUnion && kind != Kind::kPlus) {
      pieces[i] = 1 << i;
    }
  }
  for (const Expression& part : expression.parts) {
    const Pieces own = PiecesInLanguage(part, word);
    // From the right, so that the repetitions after a first piece are known.
    for (std::size_t i = n + 1; i-- > 0;) {
      pieces[i] = kind == Kind::kConcat ? continued(pieces[i], own)
                                        : pieces[i] | own[i];
      if (kind == Kind::kStar || kind == Kind::kPlus)
        pieces[i] |= continued(own[i], pieces);
    }
  }
  return pieces;
}

inline bool InLanguage(const Expression& expression, std::string_view word) {
  return PiecesInLanguage(expression, word)[0] >> word.size() & 1;
}

// Some word of the language. Repetitions stop early once it has grown long.
inline void AppendMember(const Expression& expression, Rng& rng,
                         std::string& word) {
  using Kind = Expression::Kind;
  const Kind kind = expression.kind;
  if (kind == Kind::kLetter) word += expression.letter;
  if (kind == Kind::kUnion)
    return AppendMember(expression.parts[rng.Below(expression.parts.size())],
                        rng, word);
  if ((kind == Kind::kOptional || kind == Kind::kStar) && rng.Below(3) == 0)
    return;
  const std::size_t before = word.size();
  for (const Expression& part : expression.parts) AppendMember(part, rng, word);
  if ((kind == Kind::kStar || kind == Kind::kPlus) && before < word.size() &&
      word.size() < kLongestSpelledWord && rng.Below(2) == 0)
    AppendMember(expression, rng, word);
}

// Entry v has bit i if a path from the start to v spells word[0..i). Extends
// the known paths by every transition until nothing changes.
inline std::vector<Cuts> PathEnds(const Nfa& nfa, std::string_view word) {
  std::vector<Cuts> ends(nfa.state_count);
  ends[nfa.start] = 1;
  bool changed = true;
  const auto extend = [&](const Transition& transition) {
    const Cuts before = ends[transition.to];
    const Cuts cuts = ends[transition.from];
    if (!transition.letter) ends[transition.to] |= cuts;
    for (std::size_t i = 0; transition.letter && i < word.size(); ++i) {
      if (word[i] == *transition.letter)
        ends[transition.to] |= (cuts >> i & 1) << (i + 1);
    }
    changed |= ends[transition.to] != before;
  };
  while (changed) {
    changed = false;
    for (const Transition& transition : nfa.transitions) extend(transition);
    for (auto it = nfa.transitions.rbegin(); it != nfa.transitions.rend(); ++it)
      extend(*it);
  }
  return ends;
}

inline bool HasAcceptingPath(const Nfa& nfa, std::string_view word) {
  return PathEnds(nfa, word)[nfa.accept] >> word.size() & 1;
}

}  // namespace lemma

#endif  // GRADER_PROPERTIES_MATCHING_REGEX_ORACLE_CASES_H_
