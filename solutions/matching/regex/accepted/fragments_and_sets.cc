// Builds from the leaves up, with two new states for every node, and simulates
// with ordered sets and a recursive closure.

#include <set>
#include <utility>

#include "exercises/matching/regex/regex.h"

namespace lemma {
namespace {

using Kind = Expression::Kind;

std::pair<std::size_t, std::size_t> Fragment(const Expression& e, Nfa& nfa) {
  std::vector<std::pair<std::size_t, std::size_t>> inner;
  inner.reserve(e.parts.size());
  for (const Expression& part : e.parts) inner.push_back(Fragment(part, nfa));
  const std::size_t exit = nfa.state_count++;
  const std::size_t entry = nfa.state_count++;
  std::vector<Transition>& all = nfa.transitions;
  if (e.kind == Kind::kLetter) all.push_back({entry, exit, e.letter});
  if (e.kind == Kind::kEmpty || e.kind == Kind::kOptional ||
      e.kind == Kind::kStar)
    all.push_back({entry, exit, {}});
  std::size_t previous = entry;
  for (const auto& [first, last] : inner) {
    all.push_back({previous, first, {}});
    if (e.kind == Kind::kStar || e.kind == Kind::kPlus)
      all.push_back({last, first, {}});
    if (e.kind == Kind::kConcat) {
      previous = last;
    } else {
      all.push_back({last, exit, {}});
    }
  }
  if (e.kind == Kind::kConcat) all.push_back({previous, exit, {}});
  return {entry, exit};
}

class Simulation {
 public:
  explicit Simulation(const Nfa& nfa) : nfa_(nfa), empty_(nfa.state_count) {
    for (const Transition& t : nfa.transitions) {
      if (!t.letter) empty_[t.from].push_back(t.to);
    }
    Enter(nfa.start);
  }

  void Read(char c) {
    const std::set<std::size_t> before = std::exchange(now_, {});
    for (const Transition& t : nfa_.transitions) {
      if (t.letter == c && before.contains(t.from)) Enter(t.to);
    }
  }

  const std::set<std::size_t>& now() const { return now_; }

 private:
  void Enter(std::size_t state) {
    if (!now_.insert(state).second) return;
    for (const std::size_t next : empty_[state]) Enter(next);
  }

  const Nfa& nfa_;
  std::vector<std::vector<std::size_t>> empty_;
  std::set<std::size_t> now_;
};

}  // namespace

Nfa Compile(const Expression& expression) {
  Nfa nfa;
  const auto [entry, exit] = Fragment(expression, nfa);
  nfa.start = entry;
  nfa.accept = exit;
  return nfa;
}

std::vector<std::vector<std::size_t>> ActiveStates(const Nfa& nfa,
                                                   std::string_view text) {
  Simulation simulation(nfa);
  std::vector<std::vector<std::size_t>> lists;
  for (std::size_t i = 0; i <= text.size(); ++i) {
    lists.emplace_back(simulation.now().begin(), simulation.now().end());
    if (i < text.size()) simulation.Read(text[i]);
  }
  return lists;
}

bool Accepts(const Nfa& nfa, std::string_view text) {
  Simulation simulation(nfa);
  for (const char c : text) simulation.Read(c);
  return simulation.now().contains(nfa.accept);
}

}  // namespace lemma
