#include "exercises/periodicity/fingerprint/fingerprint.h"

namespace lemma {
namespace {

// (a b + c) mod q.
std::uint64_t MultiplyAdd(std::uint64_t a, std::uint64_t b, std::uint64_t c,
                          std::uint64_t q) {
  return (static_cast<unsigned __int128>(a) * b + c) % q;
}

std::uint64_t Multiply(std::uint64_t a, std::uint64_t b, std::uint64_t q) {
  return MultiplyAdd(a, b, 0, q);
}

}  // namespace

Fingerprint Append(const Scheme& scheme, const Fingerprint& u, char symbol) {
  const std::uint64_t digit = static_cast<unsigned char>(symbol);
  return Concatenate(scheme, u, {digit % scheme.q, scheme.r, scheme.r_inverse});
}

Fingerprint Concatenate(const Scheme& scheme, const Fingerprint& u,
                        const Fingerprint& v) {
  const std::uint64_t q = scheme.q;
  // F(uv) = F(u) r^|v| + F(v).
  return {MultiplyAdd(u.value, v.power, v.value, q),
          Multiply(u.power, v.power, q),
          Multiply(u.inverse_power, v.inverse_power, q)};
}

Fingerprint DropPrefix(const Scheme& scheme, const Fingerprint& uv,
                       const Fingerprint& u) {
  const std::uint64_t q = scheme.q;
  // F(v) = F(uv) - F(u) r^|v|, where r^|v| = r^|uv| r^-|u|.
  const std::uint64_t power = Multiply(uv.power, u.inverse_power, q);
  return {MultiplyAdd(q - u.value, power, uv.value, q), power,
          Multiply(uv.inverse_power, u.power, q)};
}

}  // namespace lemma
