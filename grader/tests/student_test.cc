// A student's day in a fresh handout.

#include <fcntl.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <poll.h>
#include <sys/ioctl.h>

#include <algorithm>
#include <array>

#include "grader/base/descriptor.h"
#include "grader/tests/fixture.h"

namespace lemma {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

// A program on a terminal of 80 by 24.
class Terminal {
 public:
  explicit Terminal(Launch launch)
      : master_(posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC)),
        process_(Start(std::move(launch))) {}

  // What is shown up to the words, or up to the program's end.
  std::string ReadThrough(const std::string& words) {
    pollfd master = {master_.get(), POLLIN, 0};
    std::array<char, 4096> block{};
    while (unread_.find(words) == std::string::npos &&
           poll(&master, 1, 120'000) > 0) {
      const ssize_t count = read(master_.get(), block.data(), block.size());
      if (count <= 0) break;
      unread_.append(block.data(), count);
    }
    const std::size_t found = unread_.find(words);
    EXPECT_NE(found, std::string::npos) << words << " is not in: " << unread_;
    std::string shown = unread_.substr(
        0, found == std::string::npos ? found : found + words.size());
    unread_.erase(0, shown.size());
    return shown;
  }

  void Type(const std::string& keys) {
    ASSERT_TRUE(WriteAll(master_.get(), keys));
  }
  int Wait() { return process_.Wait(); }

 private:
  Process Start(Launch launch) {
    const winsize size = {24, 80};
    unlockpt(master_.get());
    ioctl(master_.get(), TIOCSWINSZ, &size);
    const Descriptor slave(
        open(ptsname(master_.get()), O_RDWR | O_NOCTTY | O_CLOEXEC));
    launch.descriptors.assign(3, slave.get());
    return Must(Process::Start(launch));
  }

  Descriptor master_;
  Process process_;
  std::string unread_;
};

class Student : public ::testing::Test {
 protected:
  void SetUp() override {
    const Captured run = RunLemma(
        {"handout", root_, "--exercises", "kmp,shuffle"}, CheckoutRoot());
    ASSERT_EQ(run.exit_status, kSuccess) << run.err;
  }

  // By renaming, as many editors do.
  void Save(const std::string& source) { Must(WriteFile(file_, source)); }
  Captured Run(const std::vector<std::string>& words) {
    return RunLemma(words, root_);
  }

  const ScratchFolder scratch_ = Must(ScratchFolder::Create());
  const Path root_ = scratch_.path() / "my course";
  const Path file_ = root_ / "exercises/matching/kmp/kmp.cc";
};

TEST_F(Student, GoesFromStubByWayOfAHintToTheNextExercise) {
  EXPECT_THAT(Run({}).out, HasSubstr("Next: kmp"));
  Terminal terminal(LemmaLaunch({"watch"}, root_));
  EXPECT_THAT(terminal.ReadThrough("q: quit"), HasSubstr("not started"));

  Save(KnownSource("kmp", "rejected/restart"));
  const std::string screen = terminal.ReadThrough("q: quit");
  EXPECT_THAT(screen, HasSubstr(R"(text      "aaa")"));
  EXPECT_LE(std::count(screen.begin(), screen.end(), '\n'), 24);
  terminal.Type("h");
  EXPECT_THAT(terminal.ReadThrough("See lectures/kmp.md"),
              HasSubstr("What fails"));
  terminal.Type("h");
  terminal.ReadThrough("Hint 1 of 3");

  Save(KnownSource("kmp", "reference"));
  const std::string next = terminal.ReadThrough("q: quit");
  EXPECT_THAT(next, HasSubstr("kmp passes."));
  EXPECT_THAT(next,
              HasSubstr("Watching exercises/probability/shuffle/shuffle.cc"));
  terminal.Type("q");
  EXPECT_EQ(terminal.Wait(), kSuccess);

  EXPECT_THAT(Run({}).out, HasSubstr("1 of 2 exercises passed"));
  EXPECT_THAT(Run({"list"}).out, HasSubstr("10/10  kmp"));
  Save(KnownSource("kmp", "reference") + "\n");
  EXPECT_THAT(Run({"list", "--json"}).out,
              HasSubstr(R"("progress":"unchecked")"));
}

TEST_F(Student, MustCheckAgainWhenThePropertiesChange) {
  Save(KnownSource("kmp", "reference"));
  Run({"check", "kmp"});
  EXPECT_THAT(Run({"list"}).out, HasSubstr("10/10  kmp"));
  Must(WriteFile(root_ / "grader/properties/matching/kmp.cc", "// stricter"));
  EXPECT_THAT(Run({"list"}).out, HasSubstr("edited  kmp"));

  // Progress that lacks the rules' digest, its last line, still counts.
  const Path progress = root_ / ".lemma/progress/kmp";
  const std::string text = Must(ReadFile(progress));
  Must(WriteFile(progress,
                 text.substr(0, text.rfind('\n', text.size() - 2) + 1)));
  EXPECT_THAT(Run({"list"}).out, HasSubstr("10/10  kmp"));
}

TEST_F(Student, GetsHintsInTurn) {
  for (const char* words :
       {"Hint 1 of 3", "Hint 2 of 3", "Hint 3 of 3", "all the hints"})
    EXPECT_THAT(Run({"hint", "kmp"}).out, HasSubstr(words));
}

TEST_F(Student, LosesNothingByResetting) {
  const std::string stub = Must(ReadFile(file_));
  for (const std::string number : {"1", "2"}) {
    Save("attempt " + number);
    EXPECT_EQ(Run({"reset", "kmp"}).exit_status, kSuccess);
    EXPECT_EQ(Must(ReadFile(file_)), stub);
  }
  EXPECT_EQ(Must(ReadFile(file_.parent_path() / "earlier-attempt-1.bak")),
            "attempt 1");
  EXPECT_EQ(Must(ReadFile(file_.parent_path() / "earlier-attempt-2.bak")),
            "attempt 2");
}

TEST_F(Student, SeesQuadraticGrowthBesideTheRecordedCurve) {
  Save(KnownSource("kmp", "rejected/find_in_a_loop"));
  const std::string report = Run({"compare", "kmp"}).out;
  EXPECT_THAT(report, ::testing::ContainsRegex(
                          R"(growth +size\^1\.9. +size\^(0\.9.|1\.0.))"));
  EXPECT_THAT(report, Not(HasSubstr("Your source")));
}

TEST_F(Student, SeesAnswersAndSourcesWhereThereAreReferences) {
  Save(KnownSource("kmp", "rejected/restart"));
  const std::string report = RunLemma({"compare", "kmp", "--file", file_}).out;
  EXPECT_THAT(report, HasSubstr("you:       [0]\n  reference: [0, 1]\n"));
  EXPECT_THAT(report,
              ::testing::ContainsRegex(R"(q = 0; +\| +if \(q == m\) q = pi)"));
}

TEST_F(Student, DebugsACounterexampleFromInsideTheirFunction) {
  Save(KmpWith("volatile char past_the_end = text[text.size()];"));
  Terminal terminal(LemmaLaunch({"debug", "kmp"}, root_));
  terminal.ReadThrough("Breakpoint ");
  const std::string stop = terminal.ReadThrough("(gdb) ");
  EXPECT_THAT(stop, HasSubstr("lemma::KmpFindAll"));
  EXPECT_THAT(stop, HasSubstr("kmp.cc"));
  terminal.Type("continue\n");
  terminal.ReadThrough("is out of range");
  terminal.Type("quit\n");
  EXPECT_EQ(terminal.Wait(), kSuccess);
}

TEST_F(Student, DebugsAFileThatLeavesOutAFunction) {
  Save(R"(#include "kmp.h"
std::vector<std::size_t> lemma::KmpFindAll(std::string_view, std::string_view,
                                           std::span<const std::size_t>) {
  return {7};
})");
  Terminal terminal(LemmaLaunch({"debug", "kmp"}, root_));
  terminal.ReadThrough("Breakpoint ");
  EXPECT_THAT(terminal.ReadThrough("(gdb) "), HasSubstr("lemma::KmpFindAll"));
  terminal.Type("quit\n");
  EXPECT_EQ(terminal.Wait(), kSuccess);
}

TEST_F(Student, IsToldWhatIsBroken) {
  EXPECT_EQ(Run({"doctor"}).exit_status, kSuccess);
  std::filesystem::remove(file_);
  const Captured run = Run({"doctor"});
  EXPECT_EQ(run.exit_status, kFault);
  EXPECT_THAT(run.out, HasSubstr("./lemma reset kmp"));
}

TEST_F(Student, HandsInWhatIsStartedAndIsWarnedOfTheRest) {
  const auto packed = [&] {
    return Must(Capture({.argv = {"busybox", "unzip", "-p",
                                  root_ / "hand-in.zip"}}))
        .out;
  };
  EXPECT_EQ(Run({"hand-in"}).exit_status, kBadInput);
  EXPECT_THAT(Run({"hand-in", "kmp"}).out, HasSubstr("it is still the stub"));
  EXPECT_EQ(packed(), KnownSource("kmp", "stub"));

  Must(WriteFile(file_, "int f() { return }"));
  const Captured run = Run({"hand-in"});
  EXPECT_EQ(run.exit_status, kSuccess);
  EXPECT_THAT(run.out, HasSubstr("0/10  warning: it does not compile"));
  EXPECT_THAT(run.out, HasSubstr("still stubs: shuffle"));
  EXPECT_EQ(Run({"hand-in", "--out", file_}).exit_status, kBadInput);
  EXPECT_EQ(packed(), Must(ReadFile(file_)));
}

TEST_F(Student, PullsTheSecondWeekOverTheirWork) {
  const auto shell = [&](const std::string& script) {
    const Captured run =
        Must(Capture({.argv = {"sh", "-ec",
                               "git() { command git -c user.name=sample -c "
                               "user.email=sample@example.invalid \"$@\"; }; " +
                                   script},
                      .folder = root_}));
    ASSERT_EQ(run.exit_status, 0) << run.err;
  };
  shell("git init; git add -A; git commit -m one; git clone . ../clone");
  const Path clone = root_.parent_path() / "clone";
  Must(WriteFile(clone / "exercises/matching/kmp/kmp.cc", "my work"));
  EXPECT_THAT(
      RunLemma({"handout", root_, "--exercises", "automaton"}, CheckoutRoot())
          .out,
      HasSubstr("New: automaton.\nWrote 3 exercises"));
  shell("git add -A; git commit -m two; cd ../clone; git pull");
  EXPECT_THAT(RunLemma({"list"}, clone).out, HasSubstr("automaton"));
  EXPECT_EQ(Must(ReadFile(clone / "exercises/matching/kmp/kmp.cc")), "my work");
}

TEST_F(Student, SeesColourOnlyOnATerminalThatWantsIt) {
  Launch launch = LemmaLaunch({"list"}, root_);
  launch.argv.insert(launch.argv.begin() + 1, {"TERM=xterm", "NO_COLOR="});
  EXPECT_THAT(Terminal(launch).ReadThrough("Knuth"), HasSubstr("\x1b["));
  EXPECT_THAT(Must(Capture(launch)).out, Not(HasSubstr("\x1b[")));
  launch.argv[2] = "NO_COLOR=1";
  EXPECT_THAT(Terminal(launch).ReadThrough("Knuth"), Not(HasSubstr("\x1b[")));
}

TEST_F(Student, GetsCompletionAndEditorSupport) {
  const std::string script =
      Run({"completion", "bash"}).out +
      "COMP_WORDS=(lemma check km); COMP_CWORD=2; _lemma; echo ${COMPREPLY[@]}";
  EXPECT_EQ(Must(Capture({.argv = {"bash", "-c", script}})).out, "kmp\n");
  EXPECT_EQ(Run({"clangd"}).exit_status, kSuccess);
  EXPECT_THAT(Must(ReadFile(root_ / "compile_commands.json")),
              HasSubstr("exercises/matching/kmp/kmp.cc"));
}

}  // namespace
}  // namespace lemma
