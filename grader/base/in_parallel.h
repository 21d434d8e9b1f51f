// Independent pieces of work, side by side.

#ifndef GRADER_BASE_IN_PARALLEL_H_
#define GRADER_BASE_IN_PARALLEL_H_

#include <algorithm>
#include <atomic>
#include <span>
#include <thread>
#include <vector>

namespace lemma {

// work(item) for each item, in their order, computed by `jobs` threads.
template <typename Item, typename Work>
auto InParallel(std::span<const Item> items, std::size_t jobs,
                const Work& work) {
  std::vector<decltype(work(items[0]))> results(items.size());
  std::atomic<std::size_t> next = 0;
  std::vector<std::jthread> threads(std::min(jobs, items.size()));
  for (std::jthread& thread : threads) {
    thread = std::jthread([&] {
      for (std::size_t i = next++; i < items.size(); i = next++)
        results[i] = work(items[i]);
    });
  }
  threads.clear();
  return results;
}

}  // namespace lemma

#endif  // GRADER_BASE_IN_PARALLEL_H_
