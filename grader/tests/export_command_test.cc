// ./lemma export, but for the Gradescope bundle.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "grader/tests/fixture.h"

namespace lemma {
namespace {

using ::testing::AllOf;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::Not;

class ExportTest : public ::testing::Test {
 protected:
  Path At(const std::string& path) const { return scratch_.path() / path; }

 private:
  const ScratchFolder scratch_ = Must(ScratchFolder::Create());
};

TEST_F(ExportTest, APrebuiltCopyGradesForAutolabWhereverItIsMoved) {
  const Captured made = RunLemma(
      {"export", "prebuilt", "--exercises", "kmp", "--out", At("copy")});
  ASSERT_EQ(made.exit_status, kSuccess) << made.err;
  std::filesystem::rename(At("copy"), At("moved here"));
  Must(WriteFile(At("handin/KMP.cpp"), KnownSource("kmp", "reference")));
  Must(WriteFile(At("hw.yaml"), "exercises: {kmp: 25}"));

  const Captured run =
      Must(Capture({.argv = {At("moved here/lemma"), "export", "autolab",
                             At("handin"), "--assignment", At("hw.yaml")}}));
  EXPECT_EQ(run.exit_status, kSuccess) << run.err;
  EXPECT_THAT(run.out, AllOf(HasSubstr("KMP.cpp was taken as kmp.cc"),
                             EndsWith("\n{\"scores\":{\"kmp\":25}}\n")));

  const Captured other =
      Must(Capture({.argv = {At("moved here/lemma"), "check", "shuffle"}}));
  EXPECT_EQ(other.exit_status, kBadInput);
  EXPECT_THAT(other.err, HasSubstr("exported without shuffle"));
}

TEST_F(ExportTest, Classroom50GetsAResultAndSuccessWhenTestsFail) {
  Must(WriteFile(At("clone/a/kmp.cc"), "// one"));
  Must(WriteFile(At("clone/b/kmp.cc"), "// another"));
  Must(WriteFile(At("clone/result.json"), "planted"));
  Launch launch =
      LemmaLaunch({"export", "classroom50", At("clone"), "--exercises",
                   "kmp,shuffle", "--out", At("clone/result.json")});
  launch.environment = {"PATH=/usr/bin"};
  EXPECT_EQ(Must(Capture(launch)).exit_status, kBadInput);
  EXPECT_FALSE(IsFile(At("clone/result.json")));

  launch.environment = {"PATH=/usr/bin",    "CLASSROOM=a",  "ASSIGNMENT=b",
                        "SUBMISSION_TAG=c", "COMMIT_URL=d", "RELEASE_URL=e"};
  const Captured run = Must(Capture(launch));
  EXPECT_EQ(run.exit_status, kSuccess) << run.err;
  EXPECT_THAT(run.out, AllOf(HasSubstr("a/kmp.cc, b/kmp.cc"),
                             HasSubstr("there is no shuffle.cc")));
  EXPECT_THAT(Must(ReadFile(At("clone/result.json"))),
              HasSubstr("\"score\": 0,\n  \"max-score\": 20,"));
}

TEST_F(ExportTest, AProgramThatPatchelfBreaksIsNotHandedOn) {
  Must(WriteFile(At("bin/patchelf"), R"(#!/bin/sh
      for file; do :; done
      head -c 2000 /bin/true >"$file")"));
  std::filesystem::permissions(At("bin/patchelf"),
                               std::filesystem::perms::owner_all);
  Launch launch = LemmaLaunch(
      {"export", "gradescope", "--exercises", "kmp", "--out", At("out.zip")});
  launch.environment = {"PATH=" + At("bin").string() + ":" +
                        EnvironmentValue("PATH")};
  const Captured run = Must(Capture(launch));
  EXPECT_EQ(run.exit_status, kFault);
  EXPECT_THAT(run.err, HasSubstr("does not load after patchelf"));
  EXPECT_FALSE(IsFile(At("out.zip")));
}

TEST_F(ExportTest, AWrongCallIsNamedAndGivesNoScore) {
  Must(WriteFile(At("full/kept"), ""));
  for (const auto& [words, message] :
       std::vector<std::pair<std::vector<std::string>, std::string>>{
           {{"export", "canvas"}, "choose gradescope, "},
           {{"export", "gradescope"}, "--out FILE.zip"},
           {{"export", "autolab"}, "autolab FOLDER"},
           {{"export", "autolab", At("absent")}, "absent"},
           {{"export", "autolab", At("full"), "--exercises", "kmq"}, "kmp?"},
           {{"export", "autolab", At("full"), "--effort", "-1"}, "effort"},
           {{"export", "prebuilt", "--out", At("full")}, "is not empty"}}) {
    const Captured run = RunLemma(words);
    EXPECT_EQ(run.exit_status, kBadInput) << message;
    EXPECT_THAT(run.err, HasSubstr(message));
    EXPECT_THAT(run.out, Not(HasSubstr("scores")));
  }
}

}  // namespace
}  // namespace lemma
