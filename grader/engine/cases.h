// Streams of inputs. Put the exhaustive ones first, smallest first:
//
//   AllSmallWords() + Cases<Word>::Random(200, [](Rng& rng) { return Word{...};
//   })

#ifndef GRADER_ENGINE_CASES_H_
#define GRADER_ENGINE_CASES_H_

#include <functional>
#include <initializer_list>
#include <vector>

#include "grader/wire/rng.h"

namespace lemma {

template <typename In>
using Yield = std::function<void(const In&)>;

template <typename In>
class Cases {
 public:
  using Generator = std::function<void(Rng&, const Yield<In>&)>;

  // The generator runs later, so it should capture by value.
  explicit Cases(Generator generator) : generator_(std::move(generator)) {}

  static Cases Of(std::vector<In> inputs) {
    return Cases([inputs = std::move(inputs)](Rng&, const Yield<In>& yield) {
      for (const In& in : inputs) yield(in);
    });
  }

  // `count` results of make(rng).
  template <typename Make>
  static Cases Random(int count, Make make) {
    return Cases([=](Rng& rng, const Yield<In>& yield) {
      for (int i = 0; i < count; ++i) yield(make(rng));
    });
  }

  // Each input turned into convert(in, rng), which may be of another type.
  template <typename Convert>
  auto Map(Convert convert) const {
    using Other = std::invoke_result_t<Convert, const In&, Rng&>;
    return Cases<Other>(
        [convert, source = *this](Rng& rng, const Yield<Other>& yield) {
          source.Generate(rng, [&](const In& in) { yield(convert(in, rng)); });
        });
  }

  friend Cases operator+(const Cases& first, const Cases& second) {
    return Cases([first, second](Rng& rng, const Yield<In>& yield) {
      first.Generate(rng, yield);
      second.Generate(rng, yield);
    });
  }

  void Generate(Rng& rng, const Yield<In>& yield) const {
    generator_(rng, yield);
  }

 private:
  Generator generator_;
};

}  // namespace lemma

#endif  // GRADER_ENGINE_CASES_H_
