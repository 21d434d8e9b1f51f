#include "grader/engine/main/search_plan.h"

#include <algorithm>
#include <map>
#include <set>

#include "grader/engine/property.h"
#include "grader/engine/statistics.h"

namespace lemma {
namespace {

// At effort 1, for plain code. A hunt of its own test counts for a part of one.
constexpr double kWorkInAll = 900e6;
constexpr double kLeastWork = 90e6;
constexpr double kMostWork = 380e6;
constexpr double kWeightOfOwnTest = 0.3;
constexpr double kShareIfFailing = 0.2;
// With more hunts than this, each follows its clues less far.
constexpr double kHuntsWithAllClues = 4;
constexpr std::size_t kMostChecks = 4;
constexpr std::size_t kMostSeeds = 120;

const ClaimFinding& At(const std::vector<PropertyFindings>& findings,
                       ClaimIndex index) {
  return findings[index.property].claims[index.claim];
}

double WeightOf(const ClaimFinding& claim) {
  return claim.has_own_test ? kWeightOfOwnTest : 1;
}

// Of claims that check the same, the one with the most cases is the property
// that is about it, and not the examples.
std::vector<ClaimIndex> Distinct(const std::vector<PropertyFindings>& findings,
                                 std::vector<ClaimIndex> claims) {
  std::ranges::stable_sort(claims, std::greater(), [&](ClaimIndex index) {
    const ClaimFinding& claim = At(findings, index);
    return std::pair(claim.holds_everywhere && !claim.measures_cost,
                     claim.cases);
  });
  std::vector<ClaimIndex> distinct;
  std::set<std::string> checks;
  std::set<std::string> bounds;
  for (const ClaimIndex index : claims) {
    const ClaimFinding& claim = At(findings, index);
    const std::string check = claim.check_identity.empty()
                                  ? Text("property ", index.property)
                                  : claim.check_identity;
    const bool new_check = claim.holds_everywhere &&
                           checks.size() < kMostChecks &&
                           checks.insert(check).second;
    const bool new_bound =
        claim.measures_cost && bounds.insert(claim.bound_identity).second;
    if (new_check || new_bound) distinct.push_back(index);
  }
  return distinct;
}

// Claims exist only while their property's body runs. So each body is entered
// in turn and halted at its claim, and `action` runs inside all of them.
void WithClaims(Judge& judge, const std::vector<ClaimIndex>& wanted,
                std::vector<const engine::Claim*>& claims,
                const std::function<void()>& action) {
  if (claims.size() == wanted.size()) return action();
  struct Done {};
  const ClaimIndex next = wanted[claims.size()];
  try {
    judge.Visit(Properties()[next.property].body, 0,
                [&](const engine::Claim& claim) {
                  if (judge.claim_seed().claim != next.claim) return;
                  claims.push_back(&claim);
                  WithClaims(judge, wanted, claims, action);
                  throw Done();
                });
  } catch (const Done&) {
  }
}

}  // namespace

std::vector<PlannedHunt> PlanSearch(
    const std::vector<PropertyFindings>& findings, int effort) {
  if (effort == 0) return {};
  std::set<std::string> failed;
  std::map<std::string, std::vector<ClaimIndex>> groups;

  for (std::size_t property = 0; property < findings.size(); ++property) {
    for (int index = 0; index < std::ssize(findings[property].claims);
         ++index) {
      const ClaimFinding& claim = At(findings, {property, index});
      if (claim.refutation) failed.insert(claim.probe);
      if (claim.has_own_test && !claim.holds_everywhere) continue;
      groups[claim.has_own_test ? Text(Properties()[property].name, "/", index)
                                : claim.probe]
          .push_back({property, index});
    }
  }

  std::vector<PlannedHunt> hunts;
  double weight = 0;
  for (const auto& [name, members] : groups) {
    const ClaimFinding& first = At(findings, members[0]);
    PlannedHunt hunt = {name, Distinct(findings, members)};
    if (hunt.claims.empty()) continue;
    weight += WeightOf(first);
    if (failed.contains(first.probe)) continue;
    if (!engine::SearchesAllValidInputs()) hunt.quarry.span.emplace();
    for (const ClaimIndex index : members) {
      const ClaimFinding& claim = At(findings, index);
      hunt.quarry.seeds.insert(hunt.quarry.seeds.end(), claim.seeds.begin(),
                               claim.seeds.end());
      if (hunt.quarry.span) hunt.quarry.span->Include(claim.span);
    }
    Rng(0).Shuffle(hunt.quarry.seeds);
    hunt.quarry.seeds.resize(std::min(hunt.quarry.seeds.size(), kMostSeeds));
    // The property's chance of a false failure covers its hunts too.
    const PropertyFindings& property = findings[members[0].property];
    hunt.quarry.comparisons = (engine::kMaxComparisons - property.comparisons) /
                              property.claims.size();
    hunts.push_back(std::move(hunt));
  }
  const double scale = effort * (failed.empty() ? 1 : kShareIfFailing);
  for (PlannedHunt& hunt : hunts) {
    const double work = WeightOf(At(findings, hunt.claims[0])) *
                        std::clamp(kWorkInAll / weight, kLeastWork, kMostWork);
    hunt.effort = {static_cast<std::uint64_t>(scale * work),
                   scale * std::min(1.0, kHuntsWithAllClues / weight)};
  }
  return hunts;
}

std::optional<Found> RunHunt(SubjectConnection& subject,
                             const PlannedHunt& hunt,
                             const search::Clues& clues, std::uint64_t seed) {
  Judge judge(subject);
  search::Quarry quarry = hunt.quarry;
  std::optional<Found> found;
  WithClaims(judge, hunt.claims, quarry.claims, [&] {
    judge.claim_seed() = {seed, 0};
    const std::optional<search::Catch> caught =
        search::Hunt(judge, quarry, clues, hunt.effort);
    if (!caught) return;
    const search::Proof& proof = caught->proof;
    const ClaimIndex index = hunt.claims[caught->claim];
    found = {index,
             {proof.failure,
              quarry.type().show(proof.input),
              {"", index.claim, seed, proof.find.input,
               search::EncodeFind(proof.find)},
              true}};
  });
  return found;
}

}  // namespace lemma
