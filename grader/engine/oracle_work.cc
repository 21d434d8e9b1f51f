#include "grader/engine/oracle_work.h"

#include <gmp.h>

#include <algorithm>
#include <csetjmp>
#include <csignal>
#include <cstdlib>
#include <stdexcept>
#include <utility>
#include <vector>

#include "absl/cleanup/cleanup.h"
#include "grader/wire/codec.h"

namespace lemma::engine {
namespace {

constexpr std::int64_t kUnbounded = INT64_MAX;
constexpr std::int64_t kMostHeldBytes = 96 << 20;
constexpr std::size_t kBytesPerStep = 8;
constexpr std::size_t kStepsPerAllocation = 20;

// A task that passes its count is ended by an exception from its next `new`,
// which leaves its caches whole. If it allocates nothing for a quarter as many
// steps again, it is left by a jump, which may leak what it holds.
struct Count {
  std::int64_t steps_left = kUnbounded;  // until the jump
  std::int64_t grace = 0;
  std::int64_t held_bytes = 0;
  bool running = false;
  sigjmp_buf* exit = nullptr;
};
[[gnu::tls_model("initial-exec")]] constinit thread_local Count count;

[[noreturn]] void Leave() { siglongjmp(*count.exit, 1); }

void Charge(std::size_t steps) {
  count.steps_left -= static_cast<std::int64_t>(steps);
}

void ChargeNumber(std::size_t bytes) {
  if (!count.running) return;
  if (bytes > kMostHeldBytes) Leave();
  Charge(4 * kStepsPerAllocation + bytes);
}

// Past some dozens of limbs, GMP multiplies in less than quadratic time.
std::size_t ProductSteps(std::size_t limbs, std::size_t other_limbs) {
  const auto [fewer, more] = std::minmax(limbs, other_limbs);
  return more * std::min<std::size_t>(fewer, 64);
}

// Each result is reduced by a greatest common divisor.
std::size_t FractionSteps(const MP_RAT* a, const MP_RAT* b) {
  return 100 +
         20 * ProductSteps(mpz_size(mpq_denref(a)), mpz_size(mpq_denref(b)));
}

void OnFault(int signal) {
  if (count.running) Leave();
  std::signal(signal, SIG_DFL);
}

// A recursive oracle may overflow its stack, and one may divide by zero.
void CatchFaults() {
  thread_local std::vector<char> handler_stack;
  if (!handler_stack.empty()) return;
  handler_stack.resize(1 << 16);
  const stack_t stack = {.ss_sp = handler_stack.data(),
                         .ss_size = handler_stack.size()};
  sigaltstack(&stack, nullptr);
  struct sigaction action = {};
  action.sa_handler = OnFault;
  action.sa_flags = SA_ONSTACK | SA_NODEFER;
  for (const int signal : {SIGSEGV, SIGBUS, SIGFPE})
    sigaction(signal, &action, nullptr);
}

// Most work of GMP shows in its allocations; see also the wrappers below.
[[gnu::constructor]] void WatchNumbers() {
  mp_set_memory_functions(
      [](std::size_t bytes) {
        ChargeNumber(bytes);
        return std::malloc(bytes);
      },
      [](void* block, std::size_t, std::size_t bytes) {
        ChargeNumber(bytes);
        return std::realloc(block, bytes);
      },
      nullptr);
}

[[gnu::noinline]] bool RunUntilLeft(const std::function<void()>& task) {
  sigjmp_buf exit;
  count.exit = &exit;
  if (sigsetjmp(exit, 0) != 0) return false;
  count.running = true;
  task();
  return true;
}

}  // namespace

bool RunBounded(std::uint64_t steps, std::uint64_t& work,
                const std::function<void()>& task) {
  CatchFaults();
  const Count outer = count;
  const auto grace = static_cast<std::int64_t>(steps / 4);
  const std::int64_t all = static_cast<std::int64_t>(steps) + grace;
  const absl::Cleanup settle = [&] {
    work += (all - count.steps_left) / kOwnStepsPerWork;
    count = outer;
  };
  count = {all, grace};
  try {
    return RunUntilLeft(task);
  } catch (const std::bad_alloc&) {
    return false;
  } catch (const std::logic_error&) {
    return false;
  } catch (const wire::Malformed&) {
    return false;
  }
}

OraclePause::OraclePause()
    : steps_left_(count.steps_left),
      held_bytes_(count.held_bytes),
      running_(std::exchange(count.running, false)) {}

OraclePause::~OraclePause() {
  count.steps_left = steps_left_;
  count.held_bytes = held_bytes_;
  count.running = running_;
}

extern "C" void __sanitizer_cov_trace_pc() {
  if (--count.steps_left < 0 && count.running) Leave();
}

// The linker sends the properties' comparisons of strings here.
extern "C" int __real_memcmp(const void* a, const void* b, std::size_t bytes);
extern "C" int __wrap_memcmp(const void* a, const void* b, std::size_t bytes) {
  const int order = __real_memcmp(a, b, bytes);
  Charge(bytes / (order == 0 ? 32 : 256));
  return order;
}

// And their arithmetic in place, which allocates nothing.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define COUNT_ARITHMETIC(name, Number, steps)                           \
  extern "C" void __real_##name(Number*, const Number*, const Number*); \
  extern "C" void __wrap_##name(Number* out, const Number* a,           \
                                const Number* b) {                      \
    Charge(steps);                                                      \
    __real_##name(out, a, b);                                           \
  }
// NOLINTEND(bugprone-macro-parentheses)

COUNT_ARITHMETIC(__gmpz_add, MP_INT, 4 + mpz_size(a) + mpz_size(b))
COUNT_ARITHMETIC(__gmpz_mul, MP_INT, 4 + ProductSteps(mpz_size(a), mpz_size(b)))
COUNT_ARITHMETIC(__gmpq_add, MP_RAT, FractionSteps(a, b))
COUNT_ARITHMETIC(__gmpq_sub, MP_RAT, FractionSteps(a, b))
COUNT_ARITHMETIC(__gmpq_mul, MP_RAT, FractionSteps(a, b))
COUNT_ARITHMETIC(__gmpq_div, MP_RAT, FractionSteps(a, b))

}  // namespace lemma::engine

void* operator new(std::size_t bytes) {
  using namespace lemma::engine;
  if (count.running) {
    if (bytes > kMostHeldBytes || count.held_bytes > kMostHeldBytes ||
        count.steps_left < count.grace)
      throw GaveUp();
    Charge(kStepsPerAllocation + bytes / kBytesPerStep);
    count.held_bytes += static_cast<std::int64_t>(bytes);
  }
  void* const block = std::malloc(bytes);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t bytes) noexcept {
  lemma::engine::count.held_bytes -= static_cast<std::int64_t>(bytes);
  std::free(block);
}
