// Cases and checks that the counting exercises share.

#ifndef GRADER_PROPERTIES_COUNTING_COUNTING_CASES_H_
#define GRADER_PROPERTIES_COUNTING_COUNTING_CASES_H_

#include <cstdint>
#include <functional>
#include <string>

#include "grader/engine/judge.h"
#include "grader/properties/counting/exact_cases.h"

namespace lemma {

inline constexpr std::uint64_t kLargest = UINT64_MAX;

// Fails unless `got` is the number, or is empty and the number needs 65 bits.
void ExpectCount(const Integer& exact, const Count& got,
                 const std::string& what = "the count");

// The check that the answer is exact(in), as a Count.
template <typename Exact>
auto CountIs(Exact exact) {
  return [exact](const auto& in, const Count& got) {
    ExpectCount(exact(in), got);
  };
}

// The oracle of a worked example.
template <typename Exact>
auto Fitted(Exact exact) {
  return [exact](const auto& in) { return ToCount(exact(in)); };
}

// Visits every list of `length` numbers below `base`.
void ForEachWord(std::size_t length, std::uint64_t base,
                 const std::function<void(const Numbers&)>& visit);
// How many of those lists are wanted.
Integer CountWords(std::size_t length, std::uint64_t base,
                   const std::function<bool(const Numbers&)>& wanted);

// The numbers where 32 and 64 bits end, and the smallest.
Numbers Landmarks();

// Where fits(x) changes between low and high: two numbers on either side, and
// one further on. It must change exactly once.
Numbers EdgeBetween(std::uint64_t low, std::uint64_t high,
                    const std::function<bool(std::uint64_t)>& fits);

// The inputs make(x) around the x at which exact(make(x)) passes 2^64.
template <typename Make, typename Exact,
          typename In = std::invoke_result_t<Make, std::uint64_t>>
Cases<In> AtTheEdge(std::uint64_t low, std::uint64_t high, Make make,
                    Exact exact) {
  return Cases<In>([=](Rng&, const Yield<In>& yield) {
    const auto fits = [&](std::uint64_t x) {
      return ToCount(exact(make(x))).has_value();
    };
    for (const std::uint64_t x : EdgeBetween(low, high, fits)) yield(make(x));
  });
}

// For each b, the inputs {a, b} at the edge, with a from b to `high`.
template <typename In, typename Exact>
Cases<In> EdgesInFirst(const Numbers& seconds, std::uint64_t high,
                       Exact exact) {
  Cases<In> cases = Cases<In>::Of({});
  for (const std::uint64_t b : seconds) {
    cases = cases + AtTheEdge(
                        b, high,
                        [b](std::uint64_t a) {
                          return In{a, b};
                        },
                        exact);
  }
  return cases;
}

// first, first + 1, ..., last.
Numbers Range(std::uint64_t first, std::uint64_t last);

// Every valid input {a, b}.
template <typename In>
Cases<In> AllPairs(const Numbers& firsts, const Numbers& seconds) {
  return Cases<In>([=](Rng&, const Yield<In>& yield) {
    for (const std::uint64_t a : firsts) {
      for (const std::uint64_t b : seconds) {
        if (In{a, b}.Valid()) yield({a, b});
      }
    }
  });
}

// Every list of up to `max_length` numbers below `base`, shortest first.
Cases<Numbers> AllLists(std::size_t max_length, std::uint64_t base);

}  // namespace lemma

#endif  // GRADER_PROPERTIES_COUNTING_COUNTING_CASES_H_
