// A claim, "for all these inputs, this test passes", with its types erased.
//
// An input is a LEMMA_RECORD with these members:
//
//   bool Valid() const;                 the contract's constraints
//   std::vector<In> Simpler() const;    optional: own steps for shrinking
//   std::uint64_t StepBudget() const;   optional: replaces DefaultStepBudget

#ifndef GRADER_ENGINE_CLAIM_H_
#define GRADER_ENGINE_CLAIM_H_

#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

#include "grader/engine/cases.h"
#include "grader/engine/show.h"
#include "grader/wire/codec.h"

namespace lemma::engine {

// Ends an endless loop soon, and lets a right but slow solution finish.
std::uint64_t DefaultStepBudget(std::size_t input_bytes);

struct EncodedInput {
  std::string bytes;
  std::uint64_t step_budget = 0;
};

template <typename In>
EncodedInput EncodeInput(const In& in) {
  EncodedInput input = {wire::Encode(in)};
  if constexpr (requires { in.StepBudget(); }) {
    input.step_budget = in.StepBudget();
  } else {
    input.step_budget = DefaultStepBudget(input.bytes.size());
  }
  return input;
}

struct Claim {
  std::function<void(Rng&, const Yield<EncodedInput>&)> generate;
  std::function<void(const std::string&)> test;  // throws Failure
  // If set, `test` starts by calling this probe on its input, so calls can be
  // batched.
  const char* batched_probe = nullptr;
  bool shrinks_wrong_answers = true;
  bool (*valid)(const std::string&) = nullptr;
  std::vector<Field> (*show)(const std::string&) = nullptr;
  std::vector<std::string> (*simpler)(const std::string&) = nullptr;
};

template <typename In>
Claim MakeClaim(const Cases<In>& cases,
                std::function<void(const std::string&)> test) {
  Claim claim = {.test = std::move(test)};
  claim.generate = [cases](Rng& rng, const Yield<EncodedInput>& yield) {
    cases.Generate(rng, [&yield](const In& in) {
      if (!in.Valid())
        throw std::logic_error("a generated input breaks the contract: " +
                               Show(in));
      yield(EncodeInput(in));
    });
  };
  claim.valid = [](const std::string& bytes) {
    try {
      return wire::Decode<In>(bytes).Valid();
    } catch (const wire::Malformed&) {
      return false;
    }
  };
  claim.show = [](const std::string& bytes) {
    return ShowFields(wire::Decode<In>(bytes));
  };
  claim.simpler = []([[maybe_unused]] const std::string& bytes) {
    std::vector<std::string> candidates;
    if constexpr (requires(const In& in) { in.Simpler(); }) {
      for (const In& in : wire::Decode<In>(bytes).Simpler())
        candidates.push_back(wire::Encode(in));
    }
    return candidates;
  };
  return claim;
}

}  // namespace lemma::engine

#endif  // GRADER_ENGINE_CLAIM_H_
