#include "exercises/periodicity/periods/periods.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::vector<std::size_t> Borders(std::string_view word,
                                 std::span<const std::size_t> pi) {
  NotStarted();
}

std::vector<std::size_t> Periods(std::string_view word,
                                 std::span<const std::size_t> pi) {
  NotStarted();
}

std::string PrimitiveRoot(std::string_view word,
                          std::span<const std::size_t> pi) {
  NotStarted();
}

}  // namespace lemma
