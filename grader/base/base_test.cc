#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "grader/base/digest.h"
#include "grader/base/files.h"
#include "grader/base/process.h"
#include "grader/base/text.h"

namespace lemma {
namespace {

using ::testing::HasSubstr;

TEST(Text, PrintableKeepsUtf8AndEscapesTheRest) {
  EXPECT_EQ(Printable("żółć\t€\n"), "żółć\t€\n");
  EXPECT_EQ(Printable("\x1b[2J\xff\xc0\x80\xc2\x9b"),
            R"(\x1b[2J\xff\xc0\x80\xc2\x9b)");
  EXPECT_EQ(Printable("\xed\xa0\x80\xe2\x82"), R"(\xed\xa0\x80\xe2\x82)");
}

TEST(Text, StaysTextInHtmlAndInAShell) {
  EXPECT_EQ(EscapeHtml("<a b=\"c\">&'"), "&lt;a b=&quot;c&quot;&gt;&amp;&#39;");
  const std::string word = "it's $(a) `b` \"c\"";
  EXPECT_EQ(
      Capture({.argv = {"sh", "-c", "printf %s " + ShellWord(word)}})->out,
      word);
}

TEST(Text, SuggestsOnlyNearMisses) {
  const std::vector<std::string> ids = {"kmp", "prefix_function", "max_flow"};
  EXPECT_EQ(DidYouMean("kpm", ids), "; did you mean kmp?");
  EXPECT_EQ(DidYouMean("MaxFlow", ids), "; did you mean max_flow?");
  EXPECT_EQ(DidYouMean("prefix", ids), "; did you mean prefix_function?");
  EXPECT_EQ(DidYouMean("banana", ids), "");
}

TEST(Digest, SeparatesItsParts) {
  EXPECT_NE(Digest({"ab", "c"}), Digest({"a", "bc"}));
  EXPECT_EQ(Digest({}).substr(0, 8), "e3b0c442");
}

TEST(Files, RoundTripAndErrorsNameThePath) {
  const auto scratch = ScratchFolder::Create();
  const Path file = scratch->path() / "new/file";
  ASSERT_TRUE(WriteFile(file, "bytes").ok());
  EXPECT_EQ(*ReadFile(file), "bytes");
  EXPECT_TRUE(absl::IsInvalidArgument(ReadFile(file, 4).status()));
  EXPECT_TRUE(absl::IsNotFound(ReadFile(scratch->path() / "none").status()));
  EXPECT_THAT(MakeFolder(file / "below").ToString(), HasSubstr("file/below"));
}

TEST(Process, CapturesBothStreamsUpToTheLimit) {
  const auto run = Capture(
      {.argv = {"sh", "-c", "echo output; echo e >&2; exit 7"}}, {.bytes = 3});
  EXPECT_EQ(run->out, "out");
  EXPECT_EQ(run->err, "e\n");
  EXPECT_EQ(run->exit_status, 7);
}

TEST(Process, NamesAProgramThatIsMissing) {
  EXPECT_THAT(Capture({.argv = {"no-such-program"}}).status().ToString(),
              HasSubstr("cannot start no-such-program"));
}

}  // namespace
}  // namespace lemma
