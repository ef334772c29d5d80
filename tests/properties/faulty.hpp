// A library in this process, with a fault planted by a function.
#pragma once

#include <gtest/gtest.h>

#include "properties/campaign/campaign.hpp"
#include "properties/inputs/polynomials.hpp"
#include "properties/properties.hpp"

namespace irred::properties {

using oracles::Outcome;
using oracles::Request;
using oracles::Routine;

// Changes the right outcome. `before` is the process's previous request.
using Fault = std::function<void(const Request& request, Outcome& outcome, const Request& before)>;

inline std::vector<Routine> usual_routines() {
  return {{.op = "test"}, {.op = "build", .seeded = true, .uniform = true}};
}

class Faulty final : public Executor {
 public:
  explicit Faulty(Fault fault, std::vector<Routine> routines = usual_routines())
      : Executor({"lib", "1", std::move(routines)}), fault_(std::move(fault)) {}

 private:
  Outcome send(const Request& request, double seconds, const Cancel& /*cancel*/) override {
    Outcome outcome;
    Stream stream(request.word("seed"));
    if (request.degree() > 300 ||
        (request.field.p > 3 && tier_of(request.field, request.degree()) > Tier::kCheap)) {
      outcome.kind = Outcome::Kind::kUnsupported;
      return outcome;
    }
    if (request.op == "test") {
      outcome.reply["irreducible"] = oracles::rabin(request.field, request.polynomial());
    } else {
      outcome.reply["coefficients"] =
          random_irreducible(Field(request.field.spec()), request.degree(), stream);
    }
    fault_(request, outcome, before_);
    if (outcome.kind == Outcome::Kind::kTimeout) outcome.wall_seconds = seconds;
    before_ = request;
    return outcome;
  }
  void stop() override { before_ = {}; }

  Fault fault_;
  Request before_;
};

inline Campaign against(const Fault& fault, std::uint64_t seed = 1, std::uint64_t cases = 300,
                        const std::vector<Routine>& routines = usual_routines()) {
  return {.plan = {.seed = seed, .scope = Scope::kLibraries, .cases = cases},
          .libraries = {
              {.start = [=](const Cancel&) { return std::make_unique<Faulty>(fault, routines); }}}};
}

inline void sound(const Request& /*request*/, Outcome& /*outcome*/, const Request& /*before*/) {}

// Gives that verdict wherever the condition holds.
inline Fault says(bool verdict,
                  const std::function<bool(const FieldModel&, const Polynomial&)>& where) {
  return [=](const Request& request, Outcome& outcome, const Request&) {
    if (request.op == "test" && !request.polynomial().empty() &&
        where(request.field, request.polynomial())) {
      outcome.reply["irreducible"] = verdict;
    }
  };
}

inline Fault ends(Outcome::Kind kind, const std::function<bool(const Request&)>& where) {
  return [=](const Request& request, Outcome& outcome, const Request&) {
    if (where(request)) outcome.kind = kind;
  };
}

inline void spoil(Outcome& outcome, const std::function<void(Polynomial&)>& change) {
  change(std::get<Polynomial>(outcome.reply["coefficients"]));
}

inline void accept(Campaign& campaign, const std::vector<Finding>& known) {
  for (const Finding& finding : known) campaign.known.add(finding);
}

inline std::vector<std::string> signatures(const std::vector<Finding>& findings) {
  std::vector<std::string> list;
  list.reserve(findings.size());
  for (const Finding& finding : findings) list.push_back(to_string(finding.signature));
  return list;
}

inline void expect_same_counts(const Report& a, const Report& b) {
  EXPECT_EQ(a.cases, b.cases);
  EXPECT_EQ(a.properties, b.properties);
  EXPECT_EQ(a.coverage, b.coverage);
  EXPECT_EQ(a.oracles, b.oracles);
  EXPECT_EQ(report_text({.findings = a.findings}), report_text({.findings = b.findings}));
}

}  // namespace irred::properties
