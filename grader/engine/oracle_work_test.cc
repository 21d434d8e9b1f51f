#include "grader/engine/oracle_work.h"

#include <gmpxx.h>
#include <gtest/gtest.h>

#include <csignal>
#include <string>
#include <vector>

extern "C" void __sanitizer_cov_trace_pc();

namespace lemma::engine {
namespace {

TEST(OracleWork, ATaskWithinItsStepsIsCounted) {
  std::uint64_t work = 0;
  EXPECT_TRUE(RunBounded(1000, work, [] {
    for (int i = 0; i < 300; ++i) __sanitizer_cov_trace_pc();
  }));
  EXPECT_EQ(work, 300 / kOwnStepsPerWork);
}

TEST(OracleWork, EndlessWorkAndEndlessMemoryAreStopped) {
  std::uint64_t work = 0;
  EXPECT_FALSE(RunBounded(1000, work, [] {
    for (;;) __sanitizer_cov_trace_pc();
  }));
  EXPECT_FALSE(RunBounded(UINT64_MAX / 8, work, [] {
    for (std::vector<std::string> all;;) all.emplace_back(1 << 20, 'a');
  }));
}

TEST(OracleWork, FractionsCountEvenWhereTheyAllocateNothing) {
  std::uint64_t work = 0;
  mpq_class sum(1, 3);
  const mpq_class third(1, 3);
  EXPECT_TRUE(RunBounded(1'000'000, work, [&] {
    for (int i = 0; i < 300; ++i) sum += third;
  }));
  EXPECT_GT(work, 300 * 100 / kOwnStepsPerWork);
}

TEST(OracleWork, AnOracleThatCrashesProvesNothing) {
  std::uint64_t work = 0;
  EXPECT_FALSE(RunBounded(1000, work, [] { raise(SIGFPE); }));
  EXPECT_FALSE(RunBounded(1000, work, [] { std::vector<int>().at(1) = 0; }));
}

}  // namespace
}  // namespace lemma::engine
