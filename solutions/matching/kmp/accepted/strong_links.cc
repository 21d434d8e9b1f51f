// Knuth's own version: a link skips the borders that must fail on the same
// letter. Written as in a contest, with globals, recursion, debug prints and a
// main.

#include <bits/stdc++.h>

#include "kmp.h"
using namespace std;

static vector<int> link_of;
static string letters;

static int Step(int q, char c) {
  if (q < 0) return 0;
  if (q < ssize(letters) && letters[q] == c) return q + 1;
  return Step(link_of[q], c);
}

vector<size_t> lemma::KmpStates(string_view text, string_view pattern,
                                span<const size_t> pi) {
  letters = pattern;
  link_of.assign(pattern.size() + 1, -1);
  for (size_t q = 1; q <= pattern.size(); ++q) {
    const int border = static_cast<int>(pi[q - 1]);
    link_of[q] = q < pattern.size() && pattern[q] == pattern[border]
                     ? link_of[border]
                     : border;
  }
  vector<size_t> states;
  int q = 0;
  for (const char c : text) {
    q = Step(q, c);
    cerr << "state " << q << endl;
    states.push_back(q);
  }
  printf("done\n");
  return states;
}

vector<size_t> lemma::KmpFindAll(string_view text, string_view pattern,
                                 span<const size_t> pi) {
  vector<size_t> shifts;
  size_t read = 0;
  for (const size_t q : KmpStates(text, pattern, pi)) {
    ++read;
    if (q == pattern.size()) shifts.push_back(read - q);
  }
  return shifts;
}

int main() { cout << lemma::KmpFindAll("aaa", "a", vector<size_t>{0}).size(); }
