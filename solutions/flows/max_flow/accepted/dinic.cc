// Dinic's blocking flows, with globals and recursion, as in a contest.

#include <algorithm>
#include <queue>

#include "max_flow.h"
using namespace std;

static int head[100005], cursor[100005], level[100005];
static int target[200010], following[200010];
static long long rest[200010];

static long long Push(int u, int sink, long long limit) {
  if (u == sink) return limit;
  for (int& e = cursor[u]; e >= 0; e = following[e]) {
    if (rest[e] == 0 || level[target[e]] != level[u] + 1) continue;
    if (long long sent = Push(target[e], sink, min(limit, rest[e]))) {
      rest[e] -= sent;
      rest[e ^ 1] += sent;
      return sent;
    }
  }
  return 0;
}

vector<int64_t> lemma::MaxFlow(const Network& network, int source, int sink) {
  const int n = network.vertex_count;
  fill_n(head, n, -1);
  int count = 0;
  for (auto [u, v, c] : network.edges) {
    target[count] = v, rest[count] = c, following[count] = head[u];
    head[u] = count++;
    target[count] = u, rest[count] = 0, following[count] = head[v];
    head[v] = count++;
  }
  for (;;) {
    fill_n(level, n, 0);
    level[source] = 1;
    queue<int> q;
    for (q.push(source); !q.empty(); q.pop()) {
      for (int e = head[q.front()]; e >= 0; e = following[e]) {
        if (rest[e] == 0 || level[target[e]] != 0) continue;
        level[target[e]] = level[q.front()] + 1;
        q.push(target[e]);
      }
    }
    if (level[sink] == 0) break;
    copy_n(head, n, cursor);
    while (Push(source, sink, 1e18) > 0) {
    }
  }
  vector<int64_t> flow;
  for (int e = 1; e < count; e += 2) flow.push_back(rest[e]);
  return flow;
}
