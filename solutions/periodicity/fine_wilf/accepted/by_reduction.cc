// No graph: the freest word grows from the last stage of the reduction, with
// large numbers as letters, and the extremal word comes from a rotation.

#include <algorithm>
#include <numeric>

#include "fine_wilf.h"

using namespace std;

vector<lemma::Stage> lemma::Reduce(size_t n, size_t p, size_t q) {
  vector<Stage> stages;
  for (;;) {
    stages.push_back({n, p, q});
    size_t& larger = p < q ? q : p;
    const size_t smaller = p < q ? p : q;
    if (larger == smaller || larger > n) return stages;
    larger -= smaller;
    n -= smaller;
  }
}

vector<size_t> lemma::FreestWord(size_t n, size_t p, size_t q) {
  const vector<Stage> stages = Reduce(n, p, q);
  vector<size_t> word;
  for (auto stage = stages.rbegin(); stage != stages.rend(); ++stage) {
    const size_t period = min(stage->p, stage->q);
    for (size_t i = word.size(); i < stage->n; ++i)
      word.push_back(i < period ? ~(i << 32) : word[i - period]);
  }
  return word;
}

string lemma::ExtremalWord(size_t p, size_t q) {
  const size_t g = gcd(p, q);
  string word(p + q - g - 1, 'b');
  for (size_t i = q - 1; i < word.size(); i = (i + q) % (p + q)) word[i] = 'a';
  return word;
}
