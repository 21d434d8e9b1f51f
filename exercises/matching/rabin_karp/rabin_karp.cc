#include "exercises/matching/rabin_karp/rabin_karp.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::uint64_t Horner(std::string_view word, RadixHash hash) { NotStarted(); }

std::uint64_t Roll(std::uint64_t value, char leaving, char entering,
                   std::uint64_t lead, RadixHash hash) {
  NotStarted();
}

std::vector<std::uint64_t> WindowHashes(std::string_view text, std::size_t m,
                                        RadixHash hash) {
  NotStarted();
}

Hits RabinKarp(std::string_view text, std::string_view pattern,
               RadixHash hash) {
  NotStarted();
}

}  // namespace lemma
