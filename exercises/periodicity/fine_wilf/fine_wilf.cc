#include "exercises/periodicity/fine_wilf/fine_wilf.h"

#include "exercises/support/not_started.h"

namespace lemma {

std::vector<Stage> Reduce(std::size_t n, std::size_t p, std::size_t q) {
  NotStarted();
}

std::vector<std::size_t> FreestWord(std::size_t n, std::size_t p,
                                    std::size_t q) {
  NotStarted();
}

std::string ExtremalWord(std::size_t p, std::size_t q) { NotStarted(); }

}  // namespace lemma
