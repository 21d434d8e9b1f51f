// SHA-256, for content keys and for deriving seeds.

#ifndef GRADER_BASE_DIGEST_H_
#define GRADER_BASE_DIGEST_H_

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

namespace lemma {

// 64 hexadecimal digits. Moving bytes from one part to the next changes them.
std::string Digest(std::initializer_list<std::string_view> parts);

// A seed for the named purpose, from which `seed` cannot be computed back.
std::uint64_t DeriveSeed(std::uint64_t seed, std::string_view purpose);

}  // namespace lemma

#endif  // GRADER_BASE_DIGEST_H_
