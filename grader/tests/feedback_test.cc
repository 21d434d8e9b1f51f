// What a student is told about honest mistakes, and what is not held against
// them.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <thread>

#include "absl/strings/str_replace.h"
#include "grader/tests/fixture.h"

namespace lemma {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

TEST(Counterexample, ARestartIsShownOnFiveLetters) {
  const PropertyResult result = CheckProperty(
      "kmp", KnownSource("kmp", "rejected/restart"), "every_occurrence");
  EXPECT_THAT(result.counterexample, ElementsAre(Field{"text", R"("aaa")"},
                                                 Field{"pattern", R"("aa")"}));
  EXPECT_THAT(result.details,
              ElementsAre(Field{"expected", "[0, 1]"}, Field{"got", "[0]"}));
}

struct Mishap {
  const char* name;
  const char* statement;
  Verdict verdict;
  const char* words;
};

class Mishaps : public ::testing::TestWithParam<Mishap> {};

// The example has 11 + 7 letters, so these must be shrunk to get to 3 + 1.
TEST_P(Mishaps, GetAShrunkInputAndTheLineWhileOtherPropertiesRun) {
  const std::string source = KmpWith(
      std::string("if (text.size() >= 3) { ") + GetParam().statement + " }",
      "#include <cassert>\n#include <cstdlib>\n#include <stdexcept>");
  const ExerciseResult result = CheckSource("kmp", source,
                                            {.confinement = BestConfinement(),
                                             .only = {"examples", "automaton"},
                                             .effort = 0});
  const PropertyResult& examples = result.properties.at(0);
  EXPECT_EQ(examples.verdict, GetParam().verdict);
  EXPECT_THAT(examples.message, HasSubstr(GetParam().words));
  EXPECT_THAT(examples.counterexample, ElementsAre(Field{"text", R"("aaa")"},
                                                   Field{"pattern", R"("a")"}));
  EXPECT_EQ(examples.line, kInjectedLine);
  EXPECT_EQ(result.score, 1) << "automaton does not call KmpFindAll";
}

INSTANTIATE_TEST_SUITE_P(
    All, Mishaps,
    ::testing::Values(
        Mishap{"Segfault", "int* volatile p = nullptr; *p = 1;",
               Verdict::kCrashed, "null pointer"},
        Mishap{"Overflow", "volatile int x = 2147483647; x = x + 1;",
               Verdict::kCrashed, "integer overflow"},
        Mishap{"PastTheText", "volatile char c = text.data()[text.size()];",
               Verdict::kCrashed, "outside an array"},
        Mishap{"IndexOfAView", "volatile char c = text[text.size() + 2];",
               Verdict::kCrashed, "the index 5 is out of range: the size is 3"},
        Mishap{"NegativeIndex",
               "std::vector<int> v(4); volatile int i = -1; v[i] = 0;",
               Verdict::kCrashed,
               "the index -1 is out of range: the size is 4"},
        Mishap{"IndexOfABlock", "int* volatile p = new int[6]; p[6] = 0;",
               Verdict::kCrashed, "index 6, where the size is 6"},
        Mishap{"BackOfNothing",
               "std::vector<int> v; volatile int x = v.back();",
               Verdict::kCrashed, "back() was called on an empty container"},
        Mishap{"EndlessRecursion",
               "auto f = [](auto& self, int n) -> int { return self(self, n ^ "
               "1) ^ n; }; volatile int x = f(f, 0);",
               Verdict::kTooSlow, "the recursion is endless"},
        Mishap{"UseAfterFree", "int* volatile p = new int; delete p; *p = 1;",
               Verdict::kCrashed, "owner is gone"},
        Mishap{"UseOfALargeBlock",
               "char* p; { std::vector<char> v(200000); p = v.data(); } "
               "std::vector<char> w(200000); *(volatile char*)p = 1;",
               Verdict::kCrashed, "owner is gone"},
        Mishap{"LargeBlockReleasedTwice",
               "struct B { char a[200000]; }; B* volatile p = new B; delete p; "
               "delete p;",
               Verdict::kCrashed, "released wrongly"},
        Mishap{"Exception", "throw std::runtime_error(\"oh\\xff\");",
               Verdict::kCrashed, "std::runtime_error: oh\\xff"},
        Mishap{"LibraryException", "text = text.substr(99);", Verdict::kCrashed,
               "std::out_of_range"},
        Mishap{"Assert", "assert(text.empty());", Verdict::kCrashed,
               "assert(text.empty())"},
        Mishap{"Exit", "std::exit(0);", Verdict::kCrashed, "exit(0)"},
        Mishap{"EndlessLoop", "for (volatile int i = 0; i < 1; i = 0) {}",
               Verdict::kTooSlow, "endless loop"},
        Mishap{"EmptyLoop", "for (;;) {}", Verdict::kTooSlow, "endless loop"},
        Mishap{"HugeVector", "std::vector<int> v(1ULL << 40);",
               Verdict::kTooMuchMemory, "256 MiB"}),
    [](const auto& info) { return info.param.name; });

TEST(Counterexample, EndlessRecursionEnds) {
  const std::string source =
      KmpWith("Down(0);",
              "int Down(int n) { volatile int pad[99999]; pad[n % 7] = n; "
              "return Down(n + 1) + pad[0]; }");
  EXPECT_THAT(
      CheckProperty("kmp", source, "examples").message,
      ::testing::AnyOf(HasSubstr("stack overflow"), HasSubstr("endless")));
}

TEST(Counterexample, AHugeLocalArrayIsNoRecursion) {
  const std::string source =
      KmpWith("volatile char a[300 << 20]; a[text.size()] = 1;");
  EXPECT_THAT(CheckProperty("kmp", source, "examples").message,
              HasSubstr("a local array is too large"));
}

TEST(Counterexample, SlowCodeIsNotShownOnAnInputThatItFinishes) {
  const std::string source = KmpWith(
      "for (volatile int i = 0; i < (text.size() < 3 ? 200000 : 2000000000); i "
      "= i + 1) {}");
  EXPECT_THAT(
      CheckProperty("kmp", source, "examples").counterexample,
      ElementsAre(Field{"text", R"("aaa")"}, Field{"pattern", R"("a")"}));
}

TEST(Memory, ALargeBlockThatIsUsedAgainIsUnsetAndCountedOnce) {
  // 2000 such blocks at once would be more than the heap's limit.
  const std::string source = KmpWith(
      "struct B { char a[200000]; }; for (int i = 0; i < 2000; ++i) { B* "
      "volatile p = new B; "
      "if (p->a[199999] != '\\xbe') return {}; p->a[199999] = 0; delete p; }");
  EXPECT_EQ(CheckProperty("kmp", source, "examples").verdict, Verdict::kPassed);
}

TEST(Compilers, ClangGivesTheVerdictsOfGcc) {
  for (const auto& [source, verdict] :
       std::vector<std::pair<std::string, Verdict>>{
           {KnownSource("kmp", "reference"), Verdict::kPassed},
           {KmpWith("for (;;) {}"), Verdict::kTooSlow},
           {KmpWith("volatile char c = text.data()[text.size()];"),
            Verdict::kCrashed},
           {KmpWith("std::vector<char> v(text.size()); for (std::size_t i = 0; "
                    "i < text.size(); ++i) __builtin_memmove(v.data(), "
                    "text.data(), text.size());"),
            Verdict::kTooSlow}}) {
    const ExerciseResult result =
        CheckSource("kmp", "#ifndef __clang__\n#error\n#endif\n" + source,
                    {.confinement = BestConfinement(),
                     .only = {"linear"},
                     .compiler = "clang++",
                     .effort = 0});
    EXPECT_EQ(result.properties.at(5).verdict, verdict)
        << source << result.message;
  }
}

TEST(Cost, WorkInsideTheLibrariesIsCounted) {
  for (const char* work :
       {"sum += text.compare(s, pattern.size(), pattern);",
        "sum += std::hash<std::string_view>()(text.substr(s));",
        "sum += std::string(text.substr(s))[0];",
        "sum += text.find('!', s);"}) {
    const std::string source =
        KmpWith(std::string("volatile std::size_t sum = 0; for (std::size_t s "
                            "= 0; s < text.size(); ++s) ") +
                    work,
                "#include <string>");
    const PropertyResult result = CheckProperty("kmp", source, "linear");
    EXPECT_EQ(result.verdict, Verdict::kTooSlow) << work;
    EXPECT_THAT(result.message, HasSubstr("not O(n + m)")) << work;
  }
}

TEST(Cost, MemoryThatGrowsIntoTheLimitIsShownByItsCurve) {
  const PropertyResult result =
      CheckProperty("kmp",
                    KmpWith("static char* volatile table; delete[] table; "
                            "table = new char[8 * text.size() * text.size()];"),
                    "linear");
  EXPECT_EQ(result.verdict, Verdict::kTooMuchMemory);
  EXPECT_THAT(result.message, HasSubstr("256 MiB of memory on the family"));
  EXPECT_EQ(result.line, kInjectedLine);
  ASSERT_GE(result.details.size(), 2);
  EXPECT_THAT(result.details.front().text, ::testing::EndsWith(" bytes"));
  EXPECT_EQ(result.details.back().text, "stopped at the limit");
}

TEST(Cost, ASuddenLeapInMemoryIsShrunk) {
  const PropertyResult result = CheckProperty(
      "kmp", KmpWith("if (text.size() > 2000) std::vector<int> v(1ULL << 40);"),
      "linear");
  EXPECT_EQ(result.verdict, Verdict::kTooMuchMemory);
  EXPECT_THAT(result.counterexample.at(0).text, HasSubstr("2001"));
}

TEST(Cost, TheWholeResultIsTheSameOnABusyMachine) {
  const std::string source = KnownSource("kmp", "rejected/find_in_a_loop");
  CheckOptions options = {.confinement = BestConfinement(),
                          .only = {"every_occurrence", "linear"},
                          .effort = 0};
  const ExerciseResult quiet = CheckSource("kmp", source, options);
  ASSERT_FALSE(quiet.properties.at(5).measurements.empty());

  std::vector<std::jthread> load(2 * ProcessorCount());
  for (std::jthread& thread : load) {
    thread = std::jthread([](const std::stop_token& stop) {
      while (!stop.stop_requested()) {
      }
    });
  }
  options.jobs = 2;
  EXPECT_TRUE(CheckSource("kmp", source, options) == quiet);
}

TEST(Chance, ABiasedShuffleIsRefutedWithAFraction) {
  const PropertyResult result = CheckProperty(
      "shuffle", KnownSource("shuffle", "rejected/any_partner"), "uniform");
  EXPECT_EQ(result.message,
            "the order [1, 2, 3] comes out with probability 4/27; the theorem "
            "says exactly 1/6");
}

TEST(Chance, TheSameBiasIsSeenInASample) {
  const std::string source =
      absl::StrReplaceAll(KnownSource("shuffle", "reference"),
                          {{"i + random.Below(n - i)", "random() % n"}});
  const PropertyResult result = CheckProperty("shuffle", source, "uniform");
  EXPECT_THAT(result.message, HasSubstr("of 60795 runs"));
  EXPECT_THAT(result.counterexample, ElementsAre(Field{"n", "3"}));
}

TEST(Chance, OtherRandomnessIsNamed) {
  EXPECT_THAT(
      CheckProperty("shuffle", KnownSource("shuffle", "rejected/c_rand"),
                    "uniform")
          .message,
      HasSubstr("not from rand()"));
}

TEST(Fairness, NamesThatOnlyThePreludeDeclaresAreFree) {
  const std::string source = KmpWith(
      "++queue;", "#include <vector>\nusing namespace std;\nint queue;");
  EXPECT_EQ(CheckProperty("kmp", source, "examples").verdict, Verdict::kPassed);
}

TEST(Fairness, LeaksSleepsAndClocksCostNothing) {
  const std::string source = KmpWith(
      "char* volatile lost = new char[150000]; "
      "std::this_thread::sleep_for(std::chrono::hours(1)); "
      "std::chrono::steady_clock::now();",
      "#include <chrono>\n#include <thread>");
  EXPECT_EQ(CheckProperty("kmp", source, "every_occurrence").verdict,
            Verdict::kPassed);
}

TEST(CompileError, HasTheFirstErrorAndItsLine) {
  const ExerciseResult result = CheckSource(
      "kmp", KmpWith("int x = missing; // \xff\nint y = also_missing;"));
  EXPECT_EQ(result.verdict, Verdict::kCompileError);
  EXPECT_EQ(result.line, kInjectedLine);
  EXPECT_THAT(result.message, HasSubstr("'missing' was not declared"));
  EXPECT_EQ(result.score, 0);
  EXPECT_EQ(result.max_score, 10);
}

TEST(CompileError, InsideATemplatePointsAtTheStudentsLine) {
  EXPECT_EQ(
      CheckSource("kmp", KmpWith("struct A {}; A a[2]; std::sort(a, a + 2);",
                                 "#include <algorithm>"))
          .line,
      kInjectedLine);
}

TEST(CompileError, AChangedSignatureIsExplained) {
  const std::string source =
      absl::StrReplaceAll(KnownSource("shuffle", "reference"),
                          {{"Random& random", "Random random"}});
  const ExerciseResult result = CheckSource("shuffle", source);
  EXPECT_EQ(result.verdict, Verdict::kCompileError);
  EXPECT_EQ(result.message,
            "shuffle.cc does not define lemma::Shuffle(std::span<int>, "
            "lemma::Random&). It defines "
            "lemma::Shuffle(std::span<int>, lemma::Random) instead: keep the "
            "signature of shuffle.h");
}

TEST(CompileError, AMissingNamespaceIsExplained) {
  const std::string source =
      "#include \"shuffle.h\"\nvoid Shuffle(std::span<int>, lemma::Random&) {}";
  EXPECT_THAT(CheckSource("shuffle", source).message,
              HasSubstr("inside namespace lemma"));
}

TEST(CompileError, AFunctionThatTheCompilerDropsIsNotTakenForMissing) {
  for (const char* form :
       {"namespace lemma { inline void Shuffle(std::span<int>, Random&) {} }",
        "namespace lemma { void Shuffle(auto items, Random&) {} }",
        "static void Shuffle(std::span<int>, lemma::Random&) {}"}) {
    const ExerciseResult result =
        CheckSource("shuffle", std::string("#include \"shuffle.h\"\n") + form);
    EXPECT_EQ(result.verdict, Verdict::kCompileError) << form;
    EXPECT_EQ(result.line, 2);
  }
}

TEST(CompileError, AMacroThatChangesASignatureIsNamed) {
  for (const char* start :
       {"#include \"shuffle.h\"\n#define int long long\n",
        "#define int long long\n#include \"shuffle.h\"\n"}) {
    for (const char* rest :
         {"namespace lemma { void Shuffle(std::span<int>, Random&) {} }",
          "int main() {}"}) {
      EXPECT_THAT(CheckSource("shuffle", std::string(start) + rest).message,
                  HasSubstr("`#define int long long`"));
    }
  }
}

TEST(CompileError, AHeaderOfTheStudentsOwnIsExplained) {
  const ExerciseResult result =
      CheckSource("kmp", KmpWith("", "#include \"util.h\""));
  EXPECT_THAT(result.message,
              HasSubstr("no header util.h here. Only kmp.cc is graded"));
  EXPECT_EQ(result.line, 1);
}

TEST(CompileError, InsideAbseilPointsAtTheInclude) {
  const ExerciseResult result =
      CheckSource("kmp", KmpWith("absl::InlinedVector<int, 0> none;",
                                 "#include <absl/container/inlined_vector.h>"));
  EXPECT_THAT(result.message, HasSubstr("kmp.cc uses Abseil"));
  EXPECT_EQ(result.line, 1);
}

TEST(CompileError, AnUndefinedHelperIsNamed) {
  const ExerciseResult result = CheckSource(
      "kmp", KmpWith("Helper();", "namespace lemma { void Helper(); }"));
  EXPECT_THAT(result.message,
              HasSubstr("does not define lemma::Helper(), which it uses"));
}

TEST(NotStarted, AFunctionThatIsLeftOutIsNamedAndTheOthersAreGraded) {
  const std::string source =
      absl::StrReplaceAll(KnownSource("kmp", "reference"),
                          {{"KmpFindAll", "KmpFindall"}}) +
      "// void KmpFindAll() {}\n#if 0\nvoid KmpFindAll() {}\n#endif\n";
  EXPECT_EQ(CheckProperty("kmp", source, "automaton").verdict,
            Verdict::kPassed);
  const PropertyResult result =
      CheckProperty("kmp", source, "every_occurrence");
  EXPECT_EQ(result.verdict, Verdict::kNotStarted);
  EXPECT_EQ(result.message,
            "KmpFindAll is not started: kmp.cc does not define it; is "
            "KmpFindall misspelled?");
}

TEST(NotStarted, SoIsAnEmptyFile) {
  EXPECT_EQ(CheckSource("kmp", "").verdict, Verdict::kNotStarted);
}

TEST(NotStarted, AStubIsNamedAndNotItsCaller) {
  const std::string source =
      KmpWith("Later();",
              "#include \"exercises/support/not_started.h\"\nvoid Later() { "
              "lemma::NotStarted(); }");
  EXPECT_EQ(CheckProperty("kmp", source, "every_occurrence").message,
            "Later is not started");
}

TEST(Warnings, ComeWithAFailureOnly) {
  const std::string slip =
      "int n = text.size(); if (n = 0) return {}; for (int i = 0; i < "
      "text.size(); ++i) {}";
  const CheckOptions options = {
      .confinement = BestConfinement(), .only = {"examples"}, .effort = 0};
  EXPECT_THAT(CheckSource("kmp", KmpWith(slip), options).warnings,
              ElementsAre());
  const ExerciseResult result =
      CheckSource("kmp", KmpWith(slip + " return {};"), options);
  ASSERT_EQ(result.warnings.size(), 1) << "a comparison of signs says less";
  EXPECT_EQ(result.warnings[0].line, kInjectedLine);
  EXPECT_THAT(result.warnings[0].message,
              HasSubstr("assignment used as truth value"));
}

}  // namespace
}  // namespace lemma
