#include "exercises/periodicity/fingerprint/fingerprint.h"

#include "exercises/support/not_started.h"

namespace lemma {

Fingerprint Append(const Scheme& scheme, const Fingerprint& u, char symbol) {
  NotStarted();
}

Fingerprint Concatenate(const Scheme& scheme, const Fingerprint& u,
                        const Fingerprint& v) {
  NotStarted();
}

Fingerprint DropPrefix(const Scheme& scheme, const Fingerprint& uv,
                       const Fingerprint& u) {
  NotStarted();
}

}  // namespace lemma
