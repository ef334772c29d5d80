// The timed mode, on a clock that moves only when a library says that it took time.
#include <atomic>

#include "properties/campaign/scheduler.hpp"
#include "tests/properties/faulty.hpp"

namespace irred::properties {
namespace {

using Cost = std::function<double(const Request&)>;

struct Timed {
  std::atomic<double> now = 0;
  std::map<std::string, double> spent;  // By library and op.
  Campaign campaign;

  explicit Timed(double seconds) {
    campaign.plan = {.seed = 1,
                     .scope = Scope::kLibraries,
                     .seconds = seconds,
                     .aim = {.orders = {2, 101}, .max_degree = 40}};
    // Each reading takes a moment, so that a run which asks nothing still ends.
    campaign.clock = [this] { return now += 1e-6; };
  }

  void add(const std::string& name, const Cost& cost, const Fault& fault = sound) {
    const Fault timed = [this, name, cost, fault](const Request& r, Outcome& o,
                                                  const Request& before) {
      fault(r, o, before);
      o.wall_seconds = cost(r);
      now += o.wall_seconds;
      spent[name + " " + r.op] += o.wall_seconds;
    };
    campaign.libraries.push_back(
        {name, "", [timed](const Cancel&) {
           return std::make_unique<Faulty>(
               timed, std::vector<Routine>{{.op = "test", .min_degree = 11}, {.op = "build"}});
         }});
  }
};

TEST(TimedRun, EndsOnTimeAndGivesEachLibraryAndOpItsShare) {
  Timed run(400);
  run.add("quick", [](const Request& r) { return r.op == "test" ? 0.1 : 0.3; });
  run.add("slow", [](const Request& r) { return r.op == "test" ? 0.8 : 0.4; });
  const Report report = run_campaign(run.campaign);
  EXPECT_EQ(result_of(report), Result::kPassed);
  EXPECT_NEAR(report.seconds, 430, 30);  // With the opening questions.
  EXPECT_NEAR(run.spent["quick test"] + run.spent["quick build"],
              run.spent["slow test"] + run.spent["slow build"], 40);
  // What is built is also tested, in the constructor's time.
  for (const auto& [name, seconds] : run.spent) EXPECT_GT(seconds, 30) << name;
  EXPECT_GT(report.oracles.at("slow").total().skipped, 0U);
}

TEST(TimedRun, ASlowSizeOfFieldLimitsNoOtherAndItsFindingHasAnIndex) {
  const Fault fault = [](const Request& r, Outcome& o, const Request&) {
    if (r.op == "test" && r.field.p == 101 && r.degree() > 32) o.kind = Outcome::Kind::kTimeout;
    if (r.op == "test" && r.field.p == 2 && r.degree() == 35) o.reply["irreducible"] = false;
  };
  Timed run(60);
  run.add("lib", [](const Request&) { return 0.02; }, fault);
  const Report report = run_campaign(run.campaign);
  ASSERT_EQ(signatures(report.findings),
            std::vector<std::string>{"lib:test:false-reducible:p2:medium"});
  EXPECT_FALSE(report.oracles.at("lib").too_slow.empty());

  run.campaign.plan.seconds.reset();
  run.campaign.plan.cases = report.findings[0].index.value() + 1;
  EXPECT_EQ(signatures(run_campaign(run.campaign).findings), signatures(report.findings));
}

TEST(Scheduler, SharesTimeAndNotCases) {
  const Property* quick = &find_property("irreducibles");
  const Property* slow = &find_property("minimal-polynomials");
  Scheduler scheduler({{"lib", {quick, slow}}});
  std::map<const Property*, double> turns;
  for (int i = 0; i < 10100; ++i) {
    const Property* property = scheduler.next().value().property;
    ++turns[property];
    scheduler.charge("lib", *property, property == quick ? 0.001 : 0.1);
  }
  EXPECT_NEAR(turns[slow], 100, 2);
  scheduler.retire("lib");
  EXPECT_FALSE(scheduler.next());
}

TEST(Scheduler, GivesPolynomialsThriceTheTimeOfElements) {
  const Property* elements = &find_property("logarithms");
  Scheduler scheduler({{"lib", {&find_property("irreducibles"), elements}}});
  int turns = 0;
  for (int i = 0; i < 4000; ++i) {
    const Property* property = scheduler.next().value().property;
    turns += property == elements ? 1 : 0;
    scheduler.charge("lib", *property, 0.01);
  }
  EXPECT_NEAR(turns, 1000, 30);
}

}  // namespace
}  // namespace irred::properties
