// The audit of the exercise named on the command line, as a test under Bazel.
// Searching right solutions takes long, and is left to `./lemma audit` and to
// the reference's own test.

#include <gtest/gtest.h>

#include "grader/app/author/audit/audit.h"
#include "grader/base/result/text.h"

namespace lemma {
namespace {

TEST(Audit, EveryKnownSolutionGetsItsVerdict) {
  const auto workspace = Workspace::Prebuilt(".", ".");
  ASSERT_TRUE(workspace.ok()) << workspace.status();
  const auto exercise =
      workspace->course().Find(::testing::internal::GetArgvs().back());
  ASSERT_TRUE(exercise.ok()) << exercise.status();
  const auto confinement = StrongestConfinement();
  ASSERT_TRUE(confinement.ok()) << confinement.status();
  const absl::Status status =
      Audit(*workspace, *exercise,
            {.check = {.confinement = *confinement}, .searches_right = false},
            [](const Finding& finding) {
              EXPECT_EQ(finding.problem, "")
                  << finding.subject << "\n"
                  << (finding.result ? ResultText(*finding.result, {}) : "");
            });
  EXPECT_TRUE(status.ok()) << status;
}

}  // namespace
}  // namespace lemma

int main(int argc, char** argv) {
  ::testing::InitGoogleTest(&argc, argv);
  return RUN_ALL_TESTS();
}
