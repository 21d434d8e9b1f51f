#include "exercises/hashing/chaining/chaining.h"

#include <algorithm>

namespace lemma {

using Chain = std::vector<std::uint64_t>;

ChainedTable MakeChainedTable(std::size_t m, const HashFamily& family,
                              Random& random) {
  return {.hash = family(m, random), .chains = std::vector<Chain>(m)};
}

bool Insert(ChainedTable& table, std::uint64_t key) {
  if (Contains(table, key)) return false;
  table.chains[table.hash(key)].push_back(key);
  return true;
}

bool Contains(const ChainedTable& table, std::uint64_t key) {
  // Invariant: a key can only be in the chain that it hashes to.
  const Chain& chain = table.chains[table.hash(key)];
  return std::find(chain.begin(), chain.end(), key) != chain.end();
}

bool Erase(ChainedTable& table, std::uint64_t key) {
  Chain& chain = table.chains[table.hash(key)];
  const auto place = std::find(chain.begin(), chain.end(), key);
  if (place == chain.end()) return false;
  *place = chain.back();
  chain.pop_back();
  return true;
}

}  // namespace lemma
