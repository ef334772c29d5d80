// The signature that version 0.3 gave for each planted fault must still mute it, as a bare line.
// The sample has that version's findings, less their prose. Of a long history it has only the
// number of requests with the same op.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "properties/campaign/campaign.hpp"
#include "properties/files.hpp"
#include "properties/properties.hpp"
#include "tests/cli/shell.hpp"

namespace irred::properties::released_test {
namespace {

struct Released {
  std::string fault;
  Finding finding;

  friend void PrintTo(const Released& released, std::ostream* out) { *out << released.fault; }
};

std::vector<Released> released() {
  std::vector<Released> all;
  for (const auto& entry :
       nlohmann::json::parse(read_whole(IRRED_SOURCE_DIR "/tests/samples/planted-1.json"))) {
    Finding finding = read_finding(entry);
    if (entry.contains("earlier"))
      finding.question.history.assign(entry.at("earlier"), finding.question.request);
    all.push_back({entry.at("fault"), finding});
  }
  return all;
}

// Hands the first failure with the finding's symptom to a triage that knows only its signature.
class MutingTrial final : public Trial {
 public:
  explicit MutingTrial(const Released& released)
      : Trial([] { return false; }),
        saved_(released.finding),
        library_(adapter_library(test::shell_quote(IRRED_PLANTED) + " " + released.fault)),
        executor_(library_.start({})),
        strict_(released.fault.starts_with("strict-")) {
    library_.name = "planted";
  }

  std::vector<Polynomial> put(const Question& question) override {
    for (const oracles::Routine& routine : executor_->hello().routines) {
      if (blame || routine.op != saved_.question.request.op || routine.op != question.request.op)
        continue;
      const Judgement seen = examine(*executor_, question, {saved_.symptom == kHang ? 1.0 : 20.0});
      if (seen.symptom != saved_.symptom) continue;
      Triage triage({.strict = strict_,
                     .known = {.signatures = {{saved_.signature, saved_.signature}}},
                     .clock = [] { return 0.0; },
                     .stop = cancel(),
                     .doubt = [](const std::string& why) { ADD_FAILURE() << why; }},
                    store);
      blame = triage.handle({library_, *executor_, routine, question, seen, 0.3});
    }
    return {};
  }

  Store store{{}, 0, [] {}};
  std::optional<Blame> blame;

 private:
  Finding saved_;
  Library library_;
  std::unique_ptr<Executor> executor_;
  bool strict_;
};

class ReleasedSignature : public testing::TestWithParam<Released> {};

// It starts from the case that met the fault, or if that now passes, from the saved request.
TEST_P(ReleasedSignature, MutesItsFault) {
  MutingTrial trial(GetParam());
  if (std::optional<Case> origin = GetParam().finding.origin) {
    if (origin->property == "ladders") origin->property = "grid";
    if (find_property(origin->property).fits(*origin)) run_case(*origin, trial);
  }
  trial.put(GetParam().finding.question);
  EXPECT_EQ(trial.blame, Blame::kMuted) << to_string(GetParam().finding.signature);
  for (const Finding& finding : trial.store.lists().findings)
    ADD_FAILURE() << "it is now " << to_string(finding.signature) << ": " << finding.summary;
}

INSTANTIATE_TEST_SUITE_P(Planted, ReleasedSignature, testing::ValuesIn(released()));

}  // namespace
}  // namespace irred::properties::released_test
