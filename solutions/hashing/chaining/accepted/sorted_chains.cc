// Keeps each chain in falling order, and searches it by bisection.

#include <algorithm>
#include <functional>

#include "exercises/hashing/chaining/chaining.h"

namespace lemma {

ChainedTable MakeChainedTable(std::size_t m, const HashFamily& family,
                              Random& random) {
  ChainedTable table;
  table.chains.resize(m);
  table.hash = family(m, random);
  return table;
}

bool Insert(ChainedTable& table, std::uint64_t key) {
  auto& chain = table.chains.at(table.hash(key));
  const auto [first, last] =
      std::equal_range(chain.begin(), chain.end(), key, std::greater<>());
  if (first != last) return false;
  chain.insert(first, key);
  return true;
}

bool Contains(const ChainedTable& table, std::uint64_t key) {
  const auto& chain = table.chains.at(table.hash(key));
  return std::binary_search(chain.begin(), chain.end(), key, std::greater<>());
}

bool Erase(ChainedTable& table, std::uint64_t key) {
  return std::erase(table.chains.at(table.hash(key)), key) == 1;
}

}  // namespace lemma
