#include "grader/base/digest.h"

#include <sha2.h>

#include <array>

namespace lemma {

std::string Digest(std::initializer_list<std::string_view> parts) {
  SHA2_CTX context;
  SHA256Init(&context);
  const auto add = [&context](std::string_view bytes) {
    SHA256Update(&context, reinterpret_cast<const std::uint8_t*>(bytes.data()),
                 bytes.size());
  };
  for (const std::string_view part : parts) {
    add(std::to_string(part.size()) + ":");
    add(part);
  }
  std::array<char, SHA256_DIGEST_STRING_LENGTH> hex{};
  return SHA256End(&context, hex.data());
}

std::uint64_t DeriveSeed(std::uint64_t seed, std::string_view purpose) {
  return std::stoull(Digest({std::to_string(seed), purpose}).substr(0, 16),
                     nullptr, 16);
}

}  // namespace lemma
