// Lists backward arcs first, and searches recursively through sorted arcs.

#include <algorithm>

#include "residual.h"
using namespace std;

namespace lemma {

static vector<Arc> by_tail, trail;
static vector<char> visited;

static bool Walk(int u, int sink) {
  if (u == sink) return true;
  visited[u] = 1;
  for (auto arc = ranges::lower_bound(by_tail, u, {}, &Arc::from);
       arc != by_tail.end() && arc->from == u; ++arc) {
    if (visited[arc->to] != 0) continue;
    trail.push_back(*arc);
    if (Walk(arc->to, sink)) return true;
    trail.pop_back();
  }
  return false;
}

vector<Arc> ResidualNetwork(const Network& network, span<const int64_t> flow) {
  vector<Arc> all;
  for (int i = static_cast<int>(flow.size()); i-- > 0;) {
    const Edge& e = network.edges[i];
    all.push_back({e.to, e.from, flow[i], i, true});
    all.push_back({e.from, e.to, e.capacity - flow[i], i, false});
  }
  erase_if(all, [](const Arc& a) { return a.capacity == 0; });
  return all;
}

vector<Arc> FindAugmentingPath(int vertex_count, span<const Arc> arcs,
                               int source, int sink) {
  by_tail.assign(arcs.rbegin(), arcs.rend());
  ranges::sort(by_tail, {}, &Arc::from);
  visited.assign(vertex_count, 0);
  trail.clear();
  Walk(source, sink);
  return trail;
}

int64_t Bottleneck(span<const Arc> path) {
  return ranges::min(path, {}, &Arc::capacity).capacity;
}

vector<int64_t> Augment(span<const int64_t> flow, span<const Arc> path,
                        int64_t amount) {
  vector<int64_t> change(flow.size());
  for (const Arc& a : path) change[a.edge] = a.backward ? -1 : 1;
  for (size_t i = 0; i < flow.size(); ++i)
    change[i] = flow[i] + change[i] * amount;
  return change;
}

}  // namespace lemma
