#include "exercises/periodicity/streaming_match/streaming_match.h"

#include "exercises/support/not_started.h"

namespace lemma {

class PoratPorat : public StreamMatcher {
 public:
  void ReadPattern(char symbol) override;
  bool ReadText(char symbol) override;
  std::vector<Progression> Levels() const override;
};

void PoratPorat::ReadPattern(char symbol) { NotStarted(); }

bool PoratPorat::ReadText(char symbol) { NotStarted(); }

std::vector<Progression> PoratPorat::Levels() const { NotStarted(); }

// Give PoratPorat a constructor, and return one from std::make_unique.
std::unique_ptr<StreamMatcher> MakeStreamMatcher(std::uint64_t m,
                                                 std::uint64_t q,
                                                 std::uint64_t r) {
  NotStarted();
}

}  // namespace lemma
