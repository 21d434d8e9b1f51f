// kind: worst_case_cost
// fault: The closure sweeps the states up and down until nothing changes: quadratic on an empty chain whose numbers zigzag.
// witness: 4000 states in the empty chain 0, 3999, 1, 3998, ..., and the empty text -> this file: 88108125 steps (allowed 5799400); reference: 96133 steps (allowed 5799400)

#include "exercises/matching/regex/regex.h"

#include <algorithm>
#include <vector>

namespace lemma {
namespace {

using Kind = Expression::Kind;
using States = std::vector<std::size_t>;
using Outgoing = std::vector<std::vector<Transition>>;

// Adds paths from `from` to `to` that spell exactly the expression's language.
// Invariant: no new transition enters `from` or leaves `to`.
void Connect(const Expression& expression, std::size_t from, std::size_t to,
             Nfa& nfa) {
  const auto add_empty = [&nfa](std::size_t source, std::size_t target) {
    nfa.transitions.push_back({source, target, std::nullopt});
  };
  const std::vector<Expression>& parts = expression.parts;
  switch (expression.kind) {
    case Kind::kEmpty:
      add_empty(from, to);
      break;
    case Kind::kLetter:
      nfa.transitions.push_back({from, to, expression.letter});
      break;
    case Kind::kConcat:
      for (std::size_t i = 0; i < parts.size(); ++i) {
        const std::size_t next = i + 1 < parts.size() ? nfa.state_count++ : to;
        Connect(parts[i], from, next, nfa);
        from = next;
      }
      break;
    case Kind::kUnion:
      for (const Expression& part : parts) Connect(part, from, to, nfa);
      break;
    case Kind::kOptional:
      Connect(parts[0], from, to, nfa);
      add_empty(from, to);
      break;
    case Kind::kStar:
      add_empty(from, to);
      [[fallthrough]];
    case Kind::kPlus: {
      const std::size_t in = nfa.state_count++;
      const std::size_t out = nfa.state_count++;
      Connect(parts[0], in, out, nfa);
      add_empty(from, in);
      add_empty(out, in);
      add_empty(out, to);
      break;
    }
  }
}

// The states that empty transitions reach from the pending ones, each once.
States Closure(const Outgoing& outgoing, States pending) {
  const std::size_t count = outgoing.size();
  std::vector<char> listed(count);
  for (const std::size_t state : pending) listed[state] = true;
  for (bool changed = true; changed;) {
    changed = false;
    for (std::size_t i = 0; i < 2 * count; ++i) {
      const std::size_t state = i < count ? i : 2 * count - 1 - i;
      if (!listed[state]) continue;
      for (const Transition& transition : outgoing[state]) {
        if (transition.letter || listed[transition.to]) continue;
        listed[transition.to] = changed = true;
      }
    }
  }
  States closure;
  for (std::size_t state = 0; state < count; ++state) {
    if (listed[state]) closure.push_back(state);
  }
  return closure;
}

}  // namespace

Nfa Compile(const Expression& expression) {
  Nfa nfa = {.state_count = 2, .start = 0, .accept = 1};
  Connect(expression, nfa.start, nfa.accept, nfa);
  return nfa;
}

std::vector<States> ActiveStates(const Nfa& nfa, std::string_view text) {
  Outgoing outgoing(nfa.state_count);
  for (const Transition& transition : nfa.transitions)
    outgoing[transition.from].push_back(transition);

  std::vector<States> active = {Closure(outgoing, {nfa.start})};
  for (const char letter : text) {
    // Invariant: active.back() is where the paths that spell the text so far
    // end.
    States moved;
    for (const std::size_t state : active.back()) {
      for (const Transition& transition : outgoing[state]) {
        if (transition.letter == letter) moved.push_back(transition.to);
      }
    }
    active.push_back(Closure(outgoing, moved));
  }
  return active;
}

bool Accepts(const Nfa& nfa, std::string_view text) {
  const States last = ActiveStates(nfa, text).back();
  return std::ranges::find(last, nfa.accept) != last.end();
}

}  // namespace lemma
