// The search on whole files. Those in submissions/wrong/ are subtly wrong, and
// nearly all pass every listed case.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "grader/base/result/text.h"
#include "grader/tests/fixture.h"

namespace lemma {
namespace {

std::string WrongFile(const std::string& name) {
  return Must(ReadFile("grader/tests/submissions/wrong/" + name + ".cc"));
}

class WrongFiles : public ::testing::TestWithParam<std::string> {};

TEST_P(WrongFiles, AreCaughtAndReplayedWithoutASearch) {
  const std::string id = Path(GetParam()).parent_path();
  const std::string source = WrongFile(GetParam());
  const ExerciseResult result = CheckSource(
      id, source, {.confinement = BestConfinement(), .stop_at_failure = true});
  const PropertyResult* const found = FirstFailure(result);
  ASSERT_NE(found, nullptr) << ResultText(result, {});

  const CheckOptions replay = {.confinement = BestConfinement(),
                               .seed = 99,
                               .replay = found->replay,
                               .effort = 0};
  const ExerciseResult replayed = CheckSource(id, source, replay);
  ASSERT_NE(FirstFailure(replayed), nullptr) << ResultText(result, {});
  EXPECT_EQ(FirstFailure(replayed)->verdict, found->verdict);
  EXPECT_EQ(FirstFailure(replayed)->counterexample, found->counterexample);
  EXPECT_EQ(CheckSource(id, KnownSource(id, "reference"), replay).verdict,
            Verdict::kPassed);
}

INSTANTIATE_TEST_SUITE_P(
    All, WrongFiles,
    ::testing::Values(
        "aho_corasick/wide_table_for_states", "automaton/separator_is_a_letter",
        "bloom_filter/double_hashing_deep", "boxes/square_table",
        "edit_distance/byte_table", "flow_basics/edge_array_1e5",
        "flow_basics/mark_on_pop", "hiring/stop_at_best",
        "karger/stop_below_degree", "karger/whole_matrix",
        "kmp/naive_if_borderless", "max_flow/drop_full_twice",
        "minhash/ends_hash", "minhash/rotated_copies",
        "mod_prime_hash/long_double_mulmod",
        "monotone_subsequence/sorted_blocks",
        "pigeonhole/probes_by_middle_bits", "prefix_function/short_table",
        "rabin_karp/exact_hash_needs_no_check", "regex/closure_by_sweeps",
        "shuffle/cache_blocks", "streaming_match/drops_misfits_if_long",
        "streaming_match/runs_of_starts", "substrings/hash_1e9_7"),
    [](const auto& info) {
      std::string name = info.param;
      std::ranges::replace(name, '/', '_');
      return name;
    });

TEST(Search, IsLeftOutAtEffortZeroAndShowsTheSmallestSize) {
  const std::string source = WrongFile("prefix_function/short_table");
  EXPECT_EQ(CheckSource("prefix_function", source).verdict, Verdict::kPassed);
  const ExerciseResult result = CheckSource("prefix_function", source,
                                            {.confinement = BestConfinement()});
  EXPECT_GE(result.score, 7);
  EXPECT_LT(result.score, 10);
  ASSERT_NE(FirstFailure(result), nullptr);
  // The least length is 32769, for one letter; a longer period adds to it.
  EXPECT_THAT(FirstFailure(result)->counterexample[0].text,
              ::testing::ContainsRegex("327[6-9][0-9]"));
}

TEST(Search, DoesNotDependOnTheNumberOfJobs) {
  const std::string source = WrongFile("kmp/naive_if_borderless");
  const ExerciseResult alone =
      CheckSource("kmp", source, {.confinement = BestConfinement(), .jobs = 1});
  EXPECT_EQ(alone.verdict, Verdict::kFailed);
  EXPECT_EQ(
      CheckSource("kmp", source, {.confinement = BestConfinement(), .jobs = 3}),
      alone);
}

}  // namespace
}  // namespace lemma
