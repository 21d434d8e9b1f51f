#include "grader/app/instructor/report/findings.h"

#include "gmock/gmock.h"
#include "gtest/gtest.h"

namespace lemma {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

PropertyResult Failure(const std::string& name, const std::string& message) {
  return {.name = name,
          .title = "<" + name + ">",
          .verdict = Verdict::kWrongAnswer,
          .message = message};
}

std::string PageOf(std::vector<PropertyResult> properties) {
  return FindingsHtml(
             {.verdict = Verdict::kFailed, .properties = std::move(properties)})
      .markup();
}

TEST(FindingsHtml, ExplainsAFaultOnlyUnderItsLeadingFailure) {
  PropertyResult repeat = Failure("large", "wrong at entry 900");
  repeat.same_fault_as = "small";
  const std::string page =
      PageOf({repeat, Failure("small", "wrong at entry 1")});
  EXPECT_THAT(page, HasSubstr("fails under “&lt;small&gt;”"));
  EXPECT_THAT(page, HasSubstr("wrong at entry 1"));
  EXPECT_THAT(page, Not(HasSubstr("wrong at entry 900")));
}

TEST(FindingsHtml, ExplainsEachOfTwoSeparateFaults) {
  const std::string page = PageOf({Failure("large", "wrong at entry 900"),
                                   Failure("small", "wrong at entry 1")});
  EXPECT_THAT(page, HasSubstr("wrong at entry 900"));
  EXPECT_THAT(page, HasSubstr("wrong at entry 1"));
  EXPECT_THAT(page, Not(HasSubstr("charged once")));
}

}  // namespace
}  // namespace lemma
