// Treats fingerprints as a group of affine maps: dropping a prefix is
// concatenating its inverse. Works in signed numbers, and prints as it goes.

#include <cstdio>

#include "fingerprint.h"

namespace lemma {

static std::uint64_t Residue(__int128 number, const Scheme& scheme) {
  const __int128 q = scheme.q;
  return (number % q + q) % q;
}

Fingerprint Append(const Scheme& s, const Fingerprint& u, char symbol) {
  const __int128 one = 1;
  return {Residue(one * u.value * s.r + (symbol & 255), s),
          Residue(one * u.power * s.r, s),
          Residue(one * u.inverse_power * s.r_inverse, s)};
}

Fingerprint Concatenate(const Scheme& s, const Fingerprint& u,
                        const Fingerprint& v) {
  const __int128 shift = v.power;
  Fingerprint uv;
  uv.value = Residue(Residue(shift * u.value, s) + v.value, s);
  uv.power = Residue(shift * u.power, s);
  uv.inverse_power = Residue(__int128{u.inverse_power} * v.inverse_power, s);
  std::printf("joined: %lu\n", uv.value);
  return uv;
}

Fingerprint DropPrefix(const Scheme& s, const Fingerprint& uv,
                       const Fingerprint& u) {
  const std::uint64_t value = Residue(-__int128{u.value} * u.inverse_power, s);
  return Concatenate(s, {value, u.inverse_power, u.power}, uv);
}

}  // namespace lemma
