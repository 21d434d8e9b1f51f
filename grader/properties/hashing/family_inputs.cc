#include "grader/properties/hashing/family_inputs.h"

#include <algorithm>
#include <map>
#include <memory>
#include <stdexcept>

#include "grader/wire/rng.h"

namespace lemma {
namespace {

void RequireSlots(std::uint64_t m) {
  if (m == 0)
    throw std::invalid_argument("a hash function needs at least one slot");
}

}  // namespace

Keys Multiples(std::uint64_t gap, std::size_t count) {
  Keys keys(count);
  for (std::size_t i = 0; i < count; ++i) keys[i] = i * gap;
  return keys;
}

HashFunction DrawFullyRandom(std::uint64_t m, Random& random) {
  RequireSlots(m);
  return [m, seed = random.Below(UINT64_MAX)](std::uint64_t key) {
    return Rng(Rng(key).Next() ^ seed).Below(m);
  };
}

HashFunction DrawKeyByKey(std::uint64_t m, Random& /*random*/) {
  RequireSlots(m);
  const auto slots = std::make_shared<std::map<std::uint64_t, std::uint64_t>>();
  return [m, slots](std::uint64_t key) {
    const auto [entry, is_new] = slots->try_emplace(key, 0);
    if (is_new && slots->size() > 1) entry->second = Random().Below(m);
    return entry->second;
  };
}

std::uint64_t Line::Slot(std::uint64_t key, std::uint64_t m) const {
  return (a * key + b) % p % m;
}

HashFunction Line::Into(std::uint64_t m) const {
  RequireSlots(m);
  return [line = *this, m](std::uint64_t key) { return line.Slot(key, m); };
}

std::string Describe(const Line& line) {
  return "(" + std::to_string(line.a) + " key + " + std::to_string(line.b) +
         ") mod " + std::to_string(line.p);
}

bool AllValid(const std::vector<Line>& lines) {
  return std::all_of(lines.begin(), lines.end(),
                     [](const Line& line) { return line.Valid(); });
}

std::vector<HashFunction> Into(const std::vector<Line>& lines,
                               std::uint64_t m) {
  std::vector<HashFunction> hashes;
  for (const Line& line : lines) hashes.push_back(line.Into(m));
  return hashes;
}

std::vector<Keys> SlotsOf(const std::vector<HashFunction>& hashes,
                          const Keys& keys) {
  std::vector<Keys> slots;
  for (const HashFunction& hash : hashes) {
    if (!hash)
      throw std::invalid_argument("a row was left without a hash function");
    Keys& row = slots.emplace_back();
    for (const std::uint64_t key : keys) row.push_back(hash(key));
  }
  return slots;
}

}  // namespace lemma
