#include "exercises/hashing/chaining/chaining.h"

#include "exercises/support/not_started.h"

namespace lemma {

ChainedTable MakeChainedTable(std::size_t m, const HashFamily& family,
                              Random& random) {
  NotStarted();
}

bool Insert(ChainedTable& table, std::uint64_t key) { NotStarted(); }

bool Contains(const ChainedTable& table, std::uint64_t key) { NotStarted(); }

bool Erase(ChainedTable& table, std::uint64_t key) { NotStarted(); }

}  // namespace lemma
