// The numbers of this unit's worked examples that no property pins.

#include <gtest/gtest.h>

#include <algorithm>

#include "exercises/flows/flow_basics/flow_basics.h"
#include "exercises/flows/min_cut/min_cut.h"
#include "exercises/flows/residual/residual.h"
#include "solutions/by_hand/row.h"

namespace lemma {
namespace {

using Flow = std::vector<std::int64_t>;
using Set = std::vector<bool>;

Network Diamond() {
  return {4, {{0, 1, 3}, {0, 2, 2}, {1, 2, 3}, {1, 3, 2}, {2, 3, 3}}};
}

// From the first vertex to the last.
std::vector<Arc> Path(const Network& network, const Flow& flow) {
  return FindAugmentingPath(network.vertex_count,
                            ResidualNetwork(network, flow), 0,
                            network.vertex_count - 1);
}

std::string Vertices(const std::vector<Arc>& path) {
  return Cells(path.at(0).from, Row(path, &Arc::to));
}

TEST(Lecture, Flows) {
  const Flow flow = {3, 0, 3, 0, 3};
  // The flow on some edges is their capacity, if each has just what it carries.
  Network carried = Diamond();
  for (std::size_t e = 0; e < flow.size(); ++e)
    carried.edges[e].capacity = flow[e];
  const auto row = [&](const Set& s) {
    Set t = s;
    t.flip();
    return Cells(CutCapacity(carried, s), CutCapacity(carried, t),
                 NetFlowAcross(Diamond(), s, flow), CutCapacity(Diamond(), s));
  };
  EXPECT_EQ(row({true, false, false, false}), "3 0 3 5");
  EXPECT_EQ(row({true, true, false, false}), "3 0 3 7");
  EXPECT_EQ(row({true, false, true, false}), "6 3 3 6");
  EXPECT_EQ(row({true, true, true, false}), "3 0 3 5");
}

TEST(Lecture, Residual) {
  const Flow flow = {3, 0, 3, 0, 3};
  Rows arcs;
  for (const Arc& arc : ResidualNetwork(Diamond(), flow))
    arcs.push_back(
        Cells(arc.from, arc.to, arc.capacity, arc.backward ? "back" : "on"));
  std::ranges::sort(arcs);
  EXPECT_EQ(arcs, (Rows{"0 2 2 on", "1 0 3 back", "1 3 2 on", "2 1 3 back",
                        "3 2 3 back"}));
  EXPECT_EQ(Vertices(Path(Diamond(), flow)), "0 2 1 3");
  EXPECT_EQ(Row(Path(Diamond(), flow), &Arc::capacity), "2 3 2");

  const Network trap = {6,
                        {{0, 1, 1},
                         {0, 2, 1},
                         {1, 3, 1},
                         {1, 4, 1},
                         {2, 3, 1},
                         {3, 5, 1},
                         {4, 5, 1}}};
  const std::vector<Arc> first = Path(trap, Flow(7));
  EXPECT_EQ(Vertices(first), "0 1 3 5");
  const Flow stuck = Augment(Flow(7), first, 1);
  EXPECT_TRUE(IsMaximal(trap, 0, 5, stuck));
  EXPECT_EQ(Vertices(Path(trap, stuck)), "0 2 3 1 4 5");
  EXPECT_EQ(FlowValue(trap, 0, Augment(stuck, Path(trap, stuck), 1)), 2);
}

TEST(Lecture, MaxFlow) {
  Rows table;
  Flow flow(5);
  for (std::vector<Arc> path; !(path = Path(Diamond(), flow)).empty();) {
    flow = Augment(flow, path, Bottleneck(path));
    table.push_back(Cells(Vertices(path), "|", Bottleneck(path), "|", Row(flow),
                          "|", FlowValue(Diamond(), 0, flow)));
  }
  EXPECT_EQ(table,
            (Rows{"0 1 3 | 2 | 2 0 0 2 0 | 2", "0 2 3 | 2 | 2 2 0 2 2 | 4",
                  "0 1 2 3 | 1 | 3 2 1 2 3 | 5"}));

  // Bad paths: hide two outer edges in turn, so that the search must cross.
  const Network wide = {
      4, {{0, 1, 1000}, {0, 2, 1000}, {1, 2, 1}, {1, 3, 1000}, {2, 3, 1000}}};
  int rounds = 0;
  for (flow = Flow(5); !Path(wide, flow).empty(); ++rounds) {
    std::vector<Arc> arcs = ResidualNetwork(wide, flow);
    std::erase_if(arcs, [&](const Arc& arc) {
      return arc.edge != 2 && arc.edge % 2 != rounds % 2;
    });
    const std::vector<Arc> path = FindAugmentingPath(4, arcs, 0, 3);
    ASSERT_EQ(Vertices(path), rounds % 2 == 0 ? "0 1 2 3" : "0 2 1 3");
    flow = Augment(flow, path, Bottleneck(path));
  }
  EXPECT_EQ(rounds, 2000);
}

TEST(Lecture, MinCut) {
  const Network ring = {
      4, {{0, 1, 4}, {0, 2, 3}, {1, 2, 1}, {1, 3, 2}, {2, 3, 5}, {3, 0, 6}}};
  const Flow flow = {3, 3, 1, 2, 4, 0};
  EXPECT_EQ(FlowValue(ring, 0, flow), 6);
  EXPECT_EQ(CutCapacity(ring, TightCut(ring, 0, 3, flow).value()), 6);

  const Set best = {false, true, false, false};
  EXPECT_EQ(CutCapacity(ring, best), 3);
  for (int bits = 1; bits < 15; ++bits) {
    Set set;
    for (int v = 0; v < 4; ++v) set.push_back(bits >> v & 1);
    EXPECT_EQ(CutCapacity(ring, set) <= 3, set == best) << Row(set);
  }
}

}  // namespace
}  // namespace lemma
