#include "exercises/similarity/winnowing/winnowing.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::vector<std::uint64_t> GramHashes(std::string_view document, std::size_t k,
                                      std::uint64_t base,
                                      std::uint64_t modulus) {
  NotStarted();
}

std::vector<Fingerprint> Winnow(std::span<const std::uint64_t> hashes,
                                std::size_t w) {
  NotStarted();
}

std::vector<Passage> CopiedPassages(std::string_view a, std::string_view b,
                                    std::span<const Fingerprint> of_a,
                                    std::span<const Fingerprint> of_b,
                                    std::size_t k) {
  NotStarted();
}

}  // namespace lemma
