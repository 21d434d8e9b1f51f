#ifndef GRADER_PROPERTIES_MATCHING_REGEX_PROBES_H_
#define GRADER_PROPERTIES_MATCHING_REGEX_PROBES_H_

#include <algorithm>
#include <array>

#include "exercises/matching/regex/regex.h"
#include "grader/properties/matching/regex_syntax_inputs.h"
#include "grader/subject/probe.h"
#include "grader/wire/rng.h"

namespace lemma {

using StateLists = std::vector<std::vector<std::size_t>>;

LEMMA_RECORD(Transition, from, to, letter);
LEMMA_RECORD(Nfa, state_count, start, accept, transitions);

inline bool HasAllItsStates(const Nfa& nfa) {
  return std::max(nfa.start, nfa.accept) < nfa.state_count &&
         std::ranges::all_of(nfa.transitions,
                             [&](const Transition& transition) {
                               return std::max(transition.from, transition.to) <
                                      nfa.state_count;
                             });
}

struct Notation {
  std::string expression;
  Expression Parsed() const {
    return ExpressionParser::Parse(expression).value();
  }
  bool Valid() const {
    const std::optional<Expression> parsed =
        ExpressionParser::Parse(expression);
    return parsed && NodeCount(*parsed) <= 10'000;
  }
  // Drops the signs that apply to nothing, and closes the brackets.
  void Repair() {
    std::string kept;
    std::size_t open = 0;
    bool after_operand = false;
    for (std::size_t i = 0; i < expression.size(); ++i) {
      const char sign = expression[i];
      const bool repeats = sign == '?' || sign == '*' || sign == '+';
      if ((repeats && !after_operand) || (sign == ')' && open == 0) ||
          (sign == '\\' && i + 1 == expression.size()))
        continue;
      kept += sign;
      if (sign == '\\') kept += expression[++i];
      open += (sign == '(') - (sign == ')');
      after_operand = sign != '(' && sign != '|';
    }
    expression = kept + std::string(open, ')');
  }
  // Repeats a piece, or puts an operand or a near copy beside it.
  void Mutate(Rng& rng) {
    const std::size_t first = rng.Below(2) * rng.Below(expression.size() + 1);
    const std::size_t length =
        rng.Below(2) == 0 ? expression.npos : 1 + rng.Below(4);
    const std::string piece = expression.substr(first, length);
    const std::string operand =
        std::string(1, "abc"[rng.Below(3)]) +
        rng.Pick(std::array{"", "", "*", "*", "+", "?"});
    std::string twin = piece;
    if (const std::size_t letter =
            twin.find_last_of("abc", rng.Below(twin.size() + 1) + 1);
        letter != twin.npos)
      twin[letter] = twin[letter] == 'a' ? 'b' : 'a';
    expression.replace(
        first, length,
        rng.Pick(std::array{
            piece + "|" + twin, "(" + piece + ")" + "**+?"[rng.Below(4)],
            piece + operand, operand + piece, piece + "|" + operand}));
    Repair();
  }
};
LEMMA_RECORD(Notation, expression);

struct NfaRun {
  Nfa nfa;
  std::string text;
  bool Valid() const {
    return nfa.state_count <= 1 << 20 && HasAllItsStates(nfa);
  }
  void Repair() {
    for (const Transition& transition : nfa.transitions)
      nfa.state_count =
          std::max({nfa.state_count, transition.from + 1, transition.to + 1});
    nfa.state_count =
        std::max({nfa.state_count, nfa.start + 1, nfa.accept + 1});
  }
};
LEMMA_RECORD(NfaRun, nfa, text);

// The NFA of (a?)^k a^k, on the text a^n: a row of 2k transitions on a, with an
// empty one beside each of the first k.
struct Ladder {
  std::size_t k;
  std::size_t n;
  bool Valid() const { return std::max(k, n) <= 1 << 20; }
  NfaRun Built() const {
    Nfa nfa = {.state_count = 2 * k + 1, .start = 0, .accept = 2 * k};
    for (std::size_t i = 0; i < 2 * k; ++i) {
      nfa.transitions.push_back({i, i + 1, 'a'});
      if (i < k) nfa.transitions.push_back({i, i + 1, std::nullopt});
    }
    return {nfa, std::string(n, 'a')};
  }
};
LEMMA_RECORD(Ladder, optional_letters, text_length);

// A loop of k empty transitions, listed out of order, on the text a^n. Its
// first `readers` states also have a loop on a.
struct Ring {
  std::size_t k;
  std::size_t readers;
  std::size_t n;
  bool Valid() const {
    return 1 <= readers && readers <= k && std::max(k, n) <= 1 << 20;
  }
  NfaRun Built() const {
    Nfa nfa = {.state_count = k, .start = 0, .accept = 1 % k};
    for (const std::size_t parity : {0, 1}) {
      for (std::size_t i = parity; i < k; i += 2)
        nfa.transitions.push_back({(i + 1) % k, i, std::nullopt});
    }
    for (std::size_t i = 0; i < readers; ++i)
      nfa.transitions.push_back({i, i, 'a'});
    return {nfa, std::string(n, 'a')};
  }
};
LEMMA_RECORD(Ring, states_in_empty_loop, states_that_read, text_length);

LEMMA_PROBE(Compiled, Notation, Nfa) { return Compile(in.Parsed()); }

LEMMA_PROBE(Active, NfaRun, StateLists) {
  return ActiveStates(in.nfa, Exact(in.text));
}

LEMMA_PROBE(Accepted, NfaRun, bool) { return Accepts(in.nfa, Exact(in.text)); }

LEMMA_PROBE(LadderActive, Ladder, StateLists) { return ActiveBody(in.Built()); }
LEMMA_PROBE(LadderAccepted, Ladder, bool) { return AcceptedBody(in.Built()); }
LEMMA_PROBE(RingActive, Ring, StateLists) { return ActiveBody(in.Built()); }
LEMMA_PROBE(RingAccepted, Ring, bool) { return AcceptedBody(in.Built()); }

}  // namespace lemma

#endif  // GRADER_PROPERTIES_MATCHING_REGEX_PROBES_H_
