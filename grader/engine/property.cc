#include "grader/engine/property.h"

namespace lemma {
namespace {

std::vector<Property>& Registry() {
  static auto& properties = *new std::vector<Property>();
  return properties;
}

}  // namespace

const std::vector<Property>& Properties() { return Registry(); }

bool engine::Register(const Property& property) {
  Registry().push_back(property);
  return true;
}

}  // namespace lemma
