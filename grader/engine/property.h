// Properties: the theorems to which an exercise is held. This is the one header
// that a property file needs, apart from chance.h. See docs/authors.md.
//
//   LEMMA_PROPERTY(definition, .points = 4,
//                  .title = "entry i is the longest proper border of
//                  pattern[0..i]", .hint = "Which borders can the next letter
//                  extend?", .lecture = "kmp.md#borders") {
//     judge.ForAll(Pi, AllWords(), Equals(LongestBorders));
//   }

#ifndef GRADER_ENGINE_PROPERTY_H_
#define GRADER_ENGINE_PROPERTY_H_

#include <vector>

#include "grader/engine/cost.h"
#include "grader/engine/judge.h"

namespace lemma {

struct Property {
  const char* name;
  void (*body)(Judge& judge);
  int points;           // all or nothing
  const char* title;    // what holds, as a clause
  const char* hint;     // shown on failure: a question that teaches
  const char* lecture;  // a file in lectures/ and the anchor of a heading
};

// Those of this judge's exercise, in the order of their file.
const std::vector<Property>& Properties();

namespace engine {
bool Register(const Property& property);
}  // namespace engine

}  // namespace lemma

#define LEMMA_PROPERTY(id, ...)                                  \
  static void Property_##id(::lemma::Judge& judge);              \
  static const bool registered_##id = ::lemma::engine::Register( \
      {.name = #id, .body = Property_##id, __VA_ARGS__});        \
  static void Property_##id(::lemma::Judge& judge)

#endif  // GRADER_ENGINE_PROPERTY_H_
