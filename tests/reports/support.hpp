// A small report to vary, and a way to run the program on the adapter in this folder.
#pragma once

#include <gtest/gtest.h>

#include "properties/reports/report.hpp"
#include "tests/cli/shell.hpp"

namespace irred::properties {

inline testing::AssertionResult says(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "no '" << part << "' in: " << text;
}

/// Met by case 7.
inline Finding example_finding(const std::string& symptom = "false-irreducible") {
  return {.signature = parse_signature("lib:test:" + symptom + ":p2:small"),
          .oracle = "lib",
          .version = "1",
          .symptom = symptom,
          .summary = "lib says irreducible",
          .question = test_question({2, {}}, {1, 0, 1}, false, {1, 1}),
          .proof = "it is divisible by x + 1",
          .shrunk = true,
          .origin = Case{"reducibles", "square", {2, {}}, 4, 5},
          .index = 7};
}

/// Ten cases, all passed.
inline Report example_report() {
  Report report{.plan = {.seed = 1, .scope = Scope::kLibraries, .cases = 10}, .version = "0.1.0"};
  report.done.insert(0, 10);
  report.cases = 10;
  report.properties["reducibles"] = {.cases = 10};
  report.coverage["char-2"]["2-8"]["square"] = 10;
  report.oracles["lib"] = {.version = "1", .routines = {{"test", {.answered = 10}}}};
  locate_questions(report, *example_finding().origin);
  report.finished = true;
  return report;
}

/// In the script, `irred` is the program, and `campaign` runs $CASES cases on adapter.py.
inline test::Outcome run_with_program(const test::Scratch& scratch, const std::string& script) {
  return scratch.run("export irred=" + test::shell_quote(IRRED_PROGRAM) + " bent=" +
                     test::shell_quote(IRRED_SOURCE_DIR "/tests/reports/adapter.py") + R"(
irred() { sh -c 'export VICTIM=$$; exec "$irred" "$@"' sh "$@"; }
campaign() {
  irred crosscheck --seed 1 --cases "${CASES:-60}" --jobs 1 --field 2 --field 3 --field 4 \
    --adapter 'python3 "$bent"' "$@"
}
)" + script);
}

}  // namespace irred::properties
