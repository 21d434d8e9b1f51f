#include "grader/engine/cost.h"

#include <algorithm>
#include <cmath>

namespace lemma {
namespace {

double StepsPerUnit(const Measurement& point) {
  return static_cast<double>(point.steps) /
         static_cast<double>(std::max<std::uint64_t>(point.units, 1));
}

// Whether the steps gained on the bound by more than size^0.6. A logarithm does
// not.
bool Outgrows(const Measurement& from, const Measurement& to) {
  const double growth =
      static_cast<double>(to.size) / static_cast<double>(from.size);
  return growth >= 2 &&
         StepsPerUnit(to) > StepsPerUnit(from) * std::pow(growth, 0.6);
}

// The last measurements of the same curve as `point`, oldest first.
std::vector<Measurement> CurveBefore(const std::vector<Measurement>& all,
                                     const Measurement& point) {
  std::vector<Measurement> curve;
  for (auto it = all.rbegin(); it != all.rend() && curve.size() < 3; ++it) {
    if (it->family != point.family ||
        it->size >= (curve.empty() ? point : curve.front()).size)
      break;
    curve.insert(curve.begin(), *it);
  }
  return curve;
}

Failure TooSlow(const std::string& family, const Measurement& point,
                const std::vector<Measurement>& curve,
                const std::string& last_steps, const std::string& why) {
  Failure failure = {.verdict = Verdict::kTooSlow,
                     .message = Text("not ", point.bound, " on the family \"",
                                     family, "\": ", why),
                     .shrinkable = false};
  for (const Measurement& earlier : curve)
    failure.details.push_back(
        {Text("size ", earlier.size), Text(earlier.steps, " steps")});
  failure.details.push_back({Text("size ", point.size), last_steps});
  return failure;
}

}  // namespace

std::vector<std::size_t> Sizes(std::size_t first, std::size_t last) {
  std::vector<std::size_t> sizes;
  for (std::size_t size = first; size <= last; size *= 4) sizes.push_back(size);
  return sizes;
}

std::string engine::MeasureCost(Judge& judge, const char* probe,
                                EncodedInput input, Measurement point,
                                std::uint64_t steps_per_unit,
                                std::optional<std::uint64_t> max_bytes) {
  const std::string family =
      std::exchange(point.family, Text(probe, ", ", point.family));
  const std::vector<Measurement> curve =
      judge.searching() ? CurveBefore(judge.measurements(), point)
                        : std::vector<Measurement>();
  const std::uint64_t budget = input.step_budget;
  if (max_bytes) judge.Reload();
  wire::Reply reply;
  try {
    reply = judge.Ask(probe, std::move(input));
  } catch (const Failure& failure) {
    // Failing on a first, small input may well be an endless loop, which is
    // worth shrinking.
    constexpr std::uint64_t kSmallBudget = 5'000'000;
    if (failure.verdict != Verdict::kTooSlow || !failure.shrinkable ||
        (curve.empty() && budget < kSmallBudget))
      throw;
    throw TooSlow(family, point, curve,
                  Text("stopped after ", budget, " steps"),
                  "the steps allowed ran out");
  }
  point.steps = reply.steps;
  point.bytes = reply.peak_bytes;
  if (judge.searching()) judge.measurements().push_back(point);
  if (max_bytes)
    ExpectBytesAtMost(*max_bytes, point.bytes, "on the family \"", family,
                      "\" the call");

  // One jump may be a change of method at some size. Two in a row are a trend,
  // unless they are luck: code that draws is held to its allowance alone.
  if (reply.draw_count == 0 && curve.size() >= 2 &&
      Outgrows(curve[curve.size() - 2], curve.back()) &&
      Outgrows(curve.back(), point) &&
      8 * StepsPerUnit(point) > static_cast<double>(steps_per_unit)) {
    throw TooSlow(family, point, curve, Text(point.steps, " steps"),
                  "the steps grow faster than that");
  }
  return std::move(reply.payload);
}

}  // namespace lemma
