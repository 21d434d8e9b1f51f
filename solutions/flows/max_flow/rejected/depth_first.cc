// Ford-Fulkerson with the textbook's recursive search, edges in their order.
// Fails: polynomial too_slow
// Passes: maximum backward_edges any_edges

#include <algorithm>

#include "exercises/flows/max_flow/max_flow.h"

namespace lemma {

std::vector<std::int64_t> MaxFlow(const Network& network, int source,
                                  int sink) {
  std::vector<std::vector<int>> out(network.vertex_count);
  std::vector<int> head;
  std::vector<std::int64_t> room;
  for (const auto& [u, v, capacity] : network.edges) {
    out[u].push_back(static_cast<int>(head.size()));
    out[v].push_back(static_cast<int>(head.size()) + 1);
    head.insert(head.end(), {v, u});
    room.insert(room.end(), {capacity, 0});
  }
  std::vector<char> visited;
  const auto search = [&](const auto& self, int u,
                          std::int64_t limit) -> std::int64_t {
    if (u == sink) return limit;
    visited[u] = 1;
    for (const int a : out[u]) {
      if (room[a] == 0 || visited[head[a]] != 0) continue;
      const std::int64_t sent = self(self, head[a], std::min(limit, room[a]));
      room[a] -= sent;
      room[a ^ 1] += sent;
      if (sent > 0) return sent;
    }
    return 0;
  };
  do {
    visited.assign(network.vertex_count, 0);
  } while (search(search, source, INT64_MAX) > 0);
  std::vector<std::int64_t> flow;
  for (std::size_t a = 1; a < room.size(); a += 2) flow.push_back(room[a]);
  return flow;
}

}  // namespace lemma
