// Running the built program from a test. The target defines IRRED_PROGRAM.
#pragma once

#include <gtest/gtest.h>

#include "tests/cli/shell.hpp"

namespace irred::cli {

using test::Outcome;

// Runs a script in which "$irred" is the program.
inline Outcome run_script(const std::string& script) {
  return test::Scratch().run("export irred=" + test::shell_quote(IRRED_PROGRAM) + "\n" + script);
}

inline Outcome run_irred(const std::string& arguments) {
  return run_script("\"$irred\" " + arguments);
}

inline testing::AssertionResult has(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "no '" << part << "' in: " << text;
}

/// A script that writes the file t: x^n + x + 1 as exponents, for n from 2 to `last`.
inline std::string trinomials(int last) {
  return "seq 2 " + std::to_string(last) + " | sed 's/$/,1,0/' >t\n";
}

}  // namespace irred::cli
