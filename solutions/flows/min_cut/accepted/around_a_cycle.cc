// Takes the cut next to the sink, and only n flows: going round the vertices in
// a cycle, some step leaves the best set.

#include <map>

#include "min_cut.h"
using namespace std;

static void Strike(vector<vector<int>>& feeders, vector<bool>& side, int v) {
  if (!side[v]) return;
  side[v] = false;
  for (int u : feeders[v]) Strike(feeders, side, u);
}

optional<vector<bool>> lemma::TightCut(const Network& network, int source,
                                       int sink, span<const int64_t> flow) {
  vector<vector<int>> feeders(network.vertex_count);
  size_t i = 0;
  for (const Edge& e : network.edges) {
    if (flow[i] != e.capacity) feeders[e.to].push_back(e.from);
    if (flow[i++] != 0) feeders[e.from].push_back(e.to);
  }
  vector<bool> side(network.vertex_count, true);
  Strike(feeders, side, sink);
  return side[source] ? optional(side) : nullopt;
}

vector<bool> lemma::GlobalMinCut(const Network& network, FlowOracle& oracle) {
  map<int64_t, vector<bool>> by_value;
  for (int s = 0; s < network.vertex_count; ++s) {
    const int t = (s + 1) % network.vertex_count;
    const vector<int64_t> flow = oracle.MaxFlow(s, t);
    int64_t value = 0;
    for (size_t i = 0; i < flow.size(); ++i) {
      if (network.edges[i].from == s) value += flow[i];
      if (network.edges[i].to == s) value -= flow[i];
    }
    by_value[value] = *TightCut(network, s, t, flow);
  }
  return by_value.begin()->second;
}
