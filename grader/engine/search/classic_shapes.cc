// The Mutator's shapes that are known to be hard for a kind of item.

#include <algorithm>
#include <array>

#include "grader/engine/search/mutator.h"

namespace lemma::search {
namespace {

// Pieces that are all different, and yet agree nearly everywhere.
std::vector<Recipe> NearlyEqualPieces(std::size_t shape) {
  Recipe stretch = Run(4 + 4 * shape, {Number('a')});
  stretch.scales = false;
  std::vector<Recipe> parts = {stretch};
  for (std::uint64_t seed = 1; seed <= 3; ++seed)
    parts.push_back({.value = 'b', .spread = 25, .seed = seed});
  return parts;
}

// Rising numbers that differ only in some of their bits.
Recipe SpacedNumbers(const Shape& number, std::size_t shape) {
  const int room = std::max(number.bits - 14, 0);
  return {.step = std::uint64_t{1}
                  << room * shape / (Mutator::kClassicShapes - 1)};
}

struct Graph {
  enum Path { kNoPath, kBarePath, kLabelledPath };
  enum Star { kNoStar, kOutward, kInward };
  Path path;
  Star star;
  Recipe::Order order;
};

// Paths whose numbers or order do not help, stars, and both at once.
constexpr std::array<Graph, Mutator::kClassicShapes> kGraphs = {{
    {Graph::kBarePath, Graph::kNoStar, Recipe::kRenumbered},
    {Graph::kLabelledPath, Graph::kNoStar, Recipe::kRenumbered},
    {Graph::kBarePath, Graph::kNoStar, Recipe::kReversed},
    {Graph::kLabelledPath, Graph::kNoStar, Recipe::kReversed},
    {Graph::kBarePath, Graph::kNoStar, Recipe::kShuffled},
    {Graph::kLabelledPath, Graph::kNoStar, Recipe::kShuffled},
    {Graph::kNoPath, Graph::kOutward, Recipe::kInTurn},
    {Graph::kNoPath, Graph::kInward, Recipe::kInTurn},
    {Graph::kBarePath, Graph::kOutward, Recipe::kInTurn},
    {Graph::kBarePath, Graph::kOutward, Recipe::kReversed},
}};

bool IsEdge(const Recipe& item) {
  return item.kind == Recipe::kRecord && item.parts.size() >= 2 &&
         item.parts[0].kind == Recipe::kNumber &&
         item.parts[1].kind == Recipe::kNumber;
}

// The edges that each vertex adds, made from the list's own.
std::vector<Recipe> EdgesOf(const Graph& graph, const Recipe& list,
                            Recipe edge) {
  const Recipe next_vertex = {.value = 1, .step = 1};
  std::vector<Recipe> edges;
  if (graph.star != Graph::kNoStar) {
    // The richest item of the list has whatever is optional.
    Recipe spoke =
        list.parts.empty() ? edge : std::ranges::max(list.parts, {}, NodeCount);
    spoke.parts[0] = Number(0);
    spoke.parts[1] = next_vertex;
    if (graph.star == Graph::kInward) std::swap(spoke.parts[0], spoke.parts[1]);
    edges.push_back(std::move(spoke));
  }
  if (graph.path != Graph::kNoPath) {
    edge.parts[0] = {.step = 1};
    edge.parts[1] = next_vertex;
    for (Recipe& field : edge.parts) {
      if (field.kind == Recipe::kList && graph.path == Graph::kBarePath)
        field.parts.clear();
    }
    edges.push_back(std::move(edge));
  }
  return edges;
}

}  // namespace

void Mutator::MakeClassic(const Place& list, std::size_t shape,
                          std::uint64_t size) {
  Recipe item = AnyItem(*list.node, *list.shape);
  Recipe run = Run(size, {});
  run.step = 1;
  run.seed = 1 + rng_.Below(200);
  if (list.shape->is_text) {
    run.parts = NearlyEqualPieces(shape);
  } else if (list.shape->item().kind == Shape::kNumber) {
    run.parts = {SpacedNumbers(list.shape->item(), shape)};
  } else if (IsEdge(item)) {
    run.parts = EdgesOf(kGraphs[shape], *list.node, std::move(item));
    run.order = kGraphs[shape].order;
  } else {
    return;
  }
  list.node->parts = {std::move(run)};
}

bool Mutator::MakeNearMiss(Recipe& recipe, std::size_t shape,
                           std::uint64_t size) const {
  std::vector<Place> texts = OuterLists(recipe);
  std::erase_if(texts, [](const Place& list) { return !list.shape->is_text; });
  if (texts.size() < 2) return false;

  using Unit = std::vector<Recipe>;
  const Recipe a = Number('a');
  const Recipe b = Number('b');
  const std::array<std::pair<Unit, Unit>, 3> halves = {
      {{{a}, {a}}, {{a}, {b}}, {{a, b}, {a, b}}}};
  const auto& [left, right] = halves[shape / 3];
  texts[0].node->parts = {Run(size / 2, left), Run(size / 2, right)};

  // The strange letter goes before, between or behind the halves.
  std::vector<Recipe> miss = {Run(size / 4, left), Run(size / 4, right)};
  miss.insert(miss.begin() + static_cast<int>(shape % 3), Number('c'));
  for (std::size_t i = 1; i < texts.size(); ++i) texts[i].node->parts = miss;
  return true;
}

}  // namespace lemma::search
