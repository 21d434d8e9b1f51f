#include "solutions/by_hand/draws.h"

namespace lemma {
namespace {

std::vector<std::uint64_t> draws;   // the path to follow, which goes on with 0s
std::vector<std::uint64_t> bounds;  // those asked for in this run

}  // namespace

std::uint64_t Random::Below(std::uint64_t n) {
  bounds.push_back(n);
  if (draws.size() < bounds.size()) draws.push_back(0);
  return draws[bounds.size() - 1];
}

std::vector<Leaf> Leaves(const std::function<std::string(Random&)>& run) {
  std::vector<Leaf> leaves;
  do {
    bounds.clear();
    Random random;
    const std::string outcome = run(random);
    Rational chance = 1;
    for (const std::int64_t bound : bounds) chance /= bound;
    leaves.push_back({draws, outcome, chance});
    while (!draws.empty() && ++draws.back() == bounds[draws.size() - 1])
      draws.pop_back();
  } while (!draws.empty());
  return leaves;
}

Rational ChanceOf(const std::string& outcome, const std::vector<Leaf>& leaves) {
  Rational chance;
  for (const Leaf& leaf : leaves) {
    if (leaf.outcome == outcome) chance += leaf.chance;
  }
  return chance;
}

Rational Mean(const std::vector<Leaf>& leaves) {
  Rational mean;
  for (const Leaf& leaf : leaves) mean += leaf.chance * std::stoi(leaf.outcome);
  return mean;
}

}  // namespace lemma
