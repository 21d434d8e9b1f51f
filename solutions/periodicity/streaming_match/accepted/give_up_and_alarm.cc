// Another design that meets the contract. Fixed arrays; all pops come before
// all pushes; r^d comes from r^x and r^-x, with no power running on each level.
// On a misfit it empties every level and raises the alarm for the next m
// symbols.

#include <iostream>

#include "streaming_match.h"

using namespace std;
using u64 = uint64_t;
using u128 = unsigned __int128;

namespace {

struct Mark {
  u64 at, hash, up, down;  // x, F(x), r^x, r^-x
};

struct Queue {
  u64 size;
  Mark head, tail, stride;
};

struct Matcher : lemma::StreamMatcher {
  u64 m, q, r, r_inverse = 1, read = 0, hash = 0, power = 1, alarm_until = 0;
  int top = -1;
  u64 lengths[64], hashes[64], powers[64];
  Queue queues[64] = {};
  pair<int, Mark> due[64];
  Mark now = {0, 0, 1, 1};

  Matcher(u64 length, u64 prime, u64 base) : m(length), q(prime), r(base) {
    for (u64 e = q - 2; e > 0; e /= 2, base = Mul(base, base)) {
      if (e % 2) r_inverse = Mul(r_inverse, base);
    }
    cerr << "1/r = " << r_inverse << endl;
  }

  u64 Mul(u64 a, u64 b) const { return u128{a} * b % q; }

  Mark Join(const Mark& a, const Mark& b) const {
    return {a.at + b.at, (Mul(a.hash, b.up) + b.hash) % q, Mul(a.up, b.up),
            Mul(a.down, b.down)};
  }

  Mark Between(const Mark& a, const Mark& b) const {
    const u64 up = Mul(b.up, a.down);
    return {b.at - a.at, (b.hash + q - Mul(a.hash, up)) % q, up,
            Mul(b.down, a.up)};
  }

  void ReadPattern(char symbol) override {
    hash = (Mul(hash, r) + (symbol & 255)) % q;
    power = Mul(power, r);
    if (++read != m && read != u64{1} << (top + 1)) return;
    lengths[++top] = read;
    hashes[top] = hash;
    powers[top] = power;
  }

  bool ReadText(char symbol) override {
    due[0] = {0, now};
    int due_count = 1;
    now = Join(now, {1, static_cast<u64>(symbol & 255), r, r_inverse});
    for (int i = 0; i < top; ++i) {
      Queue& queue = queues[i];
      if (queue.size == 0 || now.at - queue.head.at < lengths[i + 1]) continue;
      due[due_count++] = {i + 1, queue.head};
      if (--queue.size) queue.head = Join(queue.head, queue.stride);
    }
    bool match = false;
    for (int j = 0; j < due_count; ++j) {
      const auto& [i, mark] = due[j];
      if ((Mul(mark.hash, powers[i]) + hashes[i]) % q != now.hash) continue;
      if (i == top) {
        match = true;
      } else if (!Enqueue(queues[i], mark)) {
        for (Queue& queue : queues) queue.size = 0;
        alarm_until = now.at + m - 1;
        break;
      }
    }
    return match || now.at <= alarm_until;
  }

  bool Enqueue(Queue& queue, const Mark& mark) const {
    if (queue.size == 0) {
      queue.head = mark;
    } else {
      const Mark stride = Between(queue.tail, mark);
      if (queue.size > 1 &&
          (stride.at != queue.stride.at || stride.hash != queue.stride.hash))
        return false;
      queue.stride = stride;
    }
    queue.tail = mark;
    ++queue.size;
    return true;
  }

  vector<lemma::Progression> Levels() const override {
    vector<lemma::Progression> levels(top, {UINT64_MAX, UINT64_MAX, 0});
    for (int i = 0; i < top; ++i) {
      levels[i].count = queues[i].size;
      if (queues[i].size > 0) levels[i].first = queues[i].head.at;
      if (queues[i].size > 1) levels[i].gap = queues[i].stride.at;
    }
    return levels;
  }
};

}  // namespace

unique_ptr<lemma::StreamMatcher> lemma::MakeStreamMatcher(u64 m, u64 q, u64 r) {
  return make_unique<Matcher>(m, q, r);
}
