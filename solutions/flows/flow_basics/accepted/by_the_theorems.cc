// Takes the value as the net flow across the cut {source}, the net flow as a
// sum of balances, and searches recursively from the sink.

#include <algorithm>
#include <map>

#include "flow_basics.h"
using namespace std;

vector<int64_t> lemma::Balances(const Network& network,
                                span<const int64_t> flow) {
  vector<int64_t> out(network.vertex_count), in(network.vertex_count);
  auto amount = flow.begin();
  for (auto [u, v, c] : network.edges) out[u] += *amount, in[v] += *amount++;
  transform(out.begin(), out.end(), in.begin(), out.begin(), minus<>());
  return out;
}

bool lemma::IsFeasible(const Network& network, int source, int sink,
                       span<const int64_t> flow) {
  auto balance = Balances(network, flow);
  balance[source] = balance[sink] = 0;
  return count(balance.begin(), balance.end(), 0) == network.vertex_count &&
         equal(flow.begin(), flow.end(), network.edges.begin(),
               [](int64_t f, Edge e) { return 0 <= f && f <= e.capacity; });
}

int64_t lemma::NetFlowAcross(const Network& network, const vector<bool>& set,
                             span<const int64_t> flow) {
  int64_t sum = 0;
  int v = 0;
  for (int64_t balance : Balances(network, flow)) sum += set[v++] ? balance : 0;
  return sum;
}

int64_t lemma::FlowValue(const Network& network, int source,
                         span<const int64_t> flow) {
  vector<bool> alone(network.vertex_count);
  alone[source] = true;
  return NetFlowAcross(network, alone, flow);
}

int64_t lemma::CutCapacity(const Network& network, const vector<bool>& set) {
  int64_t sum = 0;
  for (auto [u, v, c] : network.edges) sum += set[u] > set[v] ? c : 0;
  return sum;
}

static bool LeadsBack(multimap<int, int>& tails, int v, int source) {
  if (v == source) return true;
  while (auto edge = tails.extract(v)) {
    if (LeadsBack(tails, edge.mapped(), source)) return true;
  }
  return false;
}

bool lemma::IsMaximal(const Network& network, int source, int sink,
                      span<const int64_t> flow) {
  multimap<int, int> tails;
  auto amount = flow.begin();
  for (auto [u, v, c] : network.edges) {
    if (*amount++ != c) tails.emplace(v, u);
  }
  return !LeadsBack(tails, sink, source);
}
