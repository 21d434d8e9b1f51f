// Hashes by differences of prefixes, window minima from blocks of w, and
// anchors sorted by diagonal.

#include <algorithm>
#include <unordered_map>
#include <utility>
#include <vector>

#include "winnowing.h"
using namespace std;
using u64 = uint64_t;

vector<u64> lemma::GramHashes(string_view s, size_t k, u64 base, u64 mod) {
  if (s.size() < k) return {};
  vector<u64> prefix{0}, power{1}, out;
  for (unsigned char c : s) {
    prefix.push_back((prefix.back() * base + c) % mod);
    power.push_back(power.back() * base % mod);
  }
  for (size_t r = k; r < prefix.size(); r++) {
    const u64 head = prefix[r - k] * power[k] % mod;
    out.push_back(prefix[r] >= head ? prefix[r] - head
                                    : prefix[r] + mod - head);
  }
  return out;
}

vector<lemma::Fingerprint> lemma::Winnow(span<const u64> h, size_t w) {
  const size_t n = h.size();
  auto better = [&](size_t l, size_t r) { return h[l] < h[r] ? l : r; };
  vector<size_t> from_left(n), from_right(n);
  for (size_t p = 0; p < n; p++)
    from_left[p] = p % w ? better(from_left[p - 1], p) : p;
  for (size_t p = n; p--;)
    from_right[p] = (p + 1) % w && p + 1 < n ? better(p, from_right[p + 1]) : p;
  vector<Fingerprint> out;
  for (size_t r = w - 1; r < n; r++) {
    const size_t p = better(from_right[r - (w - 1)], from_left[r]);
    out.push_back({h[p], p});
  }
  out.erase(unique(out.begin(), out.end()), out.end());
  return out;
}

vector<lemma::Passage> lemma::CopiedPassages(string_view a, string_view b,
                                             span<const Fingerprint> fa,
                                             span<const Fingerprint> fb,
                                             size_t k) {
  unordered_multimap<u64, long> places;
  for (auto [hash, x] : fa) places.emplace(hash, x);
  vector<pair<long, long>> anchors;
  for (auto [hash, y] : fb)
    for (auto [it, stop] = places.equal_range(hash); it != stop; ++it)
      if (a.compare(it->second, k, b, y, k) == 0)
        anchors.emplace_back(y - it->second, it->second);
  sort(anchors.begin(), anchors.end());
  vector<Passage> out;
  pair<long, long> done(-ssize(a) - 1, 0);
  for (auto anchor : anchors) {
    if (anchor < done) continue;
    const auto [shift, x] = anchor;
    const size_t right =
        mismatch(a.begin() + x, a.end(), b.begin() + x + shift, b.end()).first -
        a.begin();
    const size_t left =
        a.rend() -
        mismatch(a.rend() - x, a.rend(), b.rend() - x - shift, b.rend()).first;
    out.push_back({left, left + shift, right - left});
    done = {shift, right};
  }
  return out;
}
