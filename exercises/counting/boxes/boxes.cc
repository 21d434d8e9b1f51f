#include "exercises/counting/boxes/boxes.h"

#include "exercises/support/not_started.h"

namespace lemma {

Count UnlikeIntoUnlike(std::size_t n, std::size_t k) { NotStarted(); }

Count LikeIntoUnlike(std::size_t n, std::size_t k) { NotStarted(); }

Count Stirling(std::size_t n, std::size_t k) { NotStarted(); }

Count UnlikeIntoLike(std::size_t n, std::size_t k) { NotStarted(); }

Count Partitions(std::size_t n, std::size_t k) { NotStarted(); }

Count LikeIntoLike(std::size_t n, std::size_t k) { NotStarted(); }

}  // namespace lemma
