#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "grader/audit/known_solution.h"
#include "grader/audit/mutants.h"

namespace lemma {
namespace {

using ::testing::HasSubstr;

TEST(Edit, IgnoresWhiteSpaceAndWantsExactlyOneMatch) {
  EXPECT_EQ(
      *ApplyEdit("a(1,\n  2); b;", "Why.\n@@ replace\na(1, 2)\n@@ with\nc\n"),
      "c; b;");
  EXPECT_THAT(
      ApplyEdit("a; a;", "@@ replace\na\n@@ with\n").status().ToString(),
      HasSubstr("more than once"));
  EXPECT_THAT(ApplyEdit("a;", "@@ replace\nb\n@@ with\n").status().ToString(),
              HasSubstr("matches nothing"));
}

TEST(Mutants, ChangeCodeButNotCommentsNamesOrDeclarations) {
  std::vector<std::string> names;
  for (const Mutant& mutant :
       MakeMutants("#if 1\nvoid F() {\n  std::vector<int> x1(10);  // a + 1\n  "
                   "if (a < b) n += 2;\n}",
                   99)) {
    names.push_back(mutant.name);
  }
  EXPECT_THAT(names, ::testing::ElementsAre("4: if (a <= b) n += 2;",
                                            "4: if (a < b) n -= 2;",
                                            "4: if (a < b) n += 3;",
                                            "4: /* if (a < b) n += 2; */"));
}

}  // namespace
}  // namespace lemma
