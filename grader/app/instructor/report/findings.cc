#include "grader/app/instructor/report/findings.h"

#include <algorithm>
#include <set>

#include "grader/base/result/text.h"
#include "grader/base/text.h"

namespace lemma {
namespace {

// Keeps a page small whatever a result holds.
constexpr std::size_t kMaxTextBytes = 4096;

Html Shown(const std::string& text) { return Clipped(text, kMaxTextBytes); }

Html Quote(int line, const std::map<int, std::string>& lines) {
  if (!lines.contains(line)) return {};
  return Tag("pre", Tag("span.faint", std::to_string(line) + " | ") +
                        Shown(lines.at(line)));
}

Html Score(const PropertyResult& property) {
  return Tag("span.score.faint", std::to_string(property.score) + "/" +
                                     std::to_string(property.max_score));
}

Html FailureHtml(const std::string& exercise, const PropertyResult& property,
                 const std::map<int, std::string>& lines) {
  Html html =
      Tag("h3", Score(property) + Tag("span.bad", "✗ ") + property.title) +
      TagUnlessEmpty("p", Shown(property.message)) +
      Quote(property.line, lines) + CounterexampleHtml(property) +
      TagUnlessEmpty("pre", Shown(property.output)) +
      TagUnlessEmpty("p", property.hint);
  if (!property.lecture.empty())
    html += Tag("p.faint", "See " + Tag("code", property.lecture));
  const std::string replay = ReplayCommand(exercise, property);
  if (!replay.empty())
    html += Tag("p.faint", "Run just this case:") + Tag("pre", replay);
  return Tag("div.card", html);
}

// One mistake often refutes several properties.
Html RepeatHtml(const PropertyResult& property, const std::string& remark) {
  return Tag("p", Score(property) + Tag("span.bad", "✗ ") + property.title +
                      Tag("span.faint", " (" + remark + ")"));
}

}  // namespace

bool IsRefuted(const PropertyResult& property) {
  return property.verdict != Verdict::kPassed &&
         property.verdict != Verdict::kSkipped &&
         property.verdict != Verdict::kNotStarted;
}

Html CounterexampleHtml(const PropertyResult& property) {
  Html rows;
  for (const auto* fields : {&property.counterexample, &property.details}) {
    for (const Field& field : *fields) {
      rows += Tag("tr", Tag("th", field.label) +
                            Tag("td", Tag("code", Shown(field.text))));
    }
  }
  return TagUnlessEmpty("table.fields", rows);
}

Html FindingsHtml(const ExerciseResult& result,
                  const std::map<int, std::string>& lines) {
  if (result.verdict == Verdict::kCompileError) {
    return Tag("div.card",
               Tag("h3", Tag("span.bad", "✗ ") + "the file does not compile") +
                   Tag("p", Shown(result.message)) +
                   (result.compiler_output.empty()
                        ? Quote(result.line, lines)
                        : Tag("pre", Shown(result.compiler_output))));
  }
  Html html;
  std::set<std::string> told;
  for (const PropertyResult& property : result.properties) {
    if (IsRefuted(property)) {
      const auto lead = std::ranges::find(
          result.properties, property.same_fault_as, &PropertyResult::name);
      if (lead != result.properties.end()) {
        html +=
            RepeatHtml(property, "the same function fails under “" +
                                     lead->title + "”, and is charged once");
      } else if (told.insert(property.message +
                             CounterexampleHtml(property).markup())
                     .second) {
        html += FailureHtml(result.exercise, property, lines);
      } else {
        html += RepeatHtml(property, "fails as above");
      }
    } else if (property.verdict == Verdict::kPassed) {
      html +=
          Tag("p", Score(property) + Tag("span.good", "✓ ") + property.title);
    } else if (property.verdict == Verdict::kNotStarted) {
      html += Tag("p", Score(property) + Tag("span.pending", "not started: ") +
                           property.title);
    }
  }
  return html;
}

}  // namespace lemma
