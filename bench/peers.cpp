#include "bench/peers.hpp"

#include <algorithm>
#include <set>

#include "oracles/binary/irreducibility.hpp"
#include "oracles/builtin.hpp"

namespace irred::bench {
namespace {

using Kind = oracles::Outcome::Kind;

/// An adapter lists its types from the most special to the most general, so the first is the one
/// that fits.
std::optional<std::string> fitting_routine(const oracles::Hello& hello, const std::string& op,
                                           const FieldSpec& field) {
  for (const oracles::Routine& routine : hello.routines) {
    if (routine.op == op && !routine.may_err && routine.serves(field)) return routine.name;
  }
  return std::nullopt;
}

}  // namespace

const std::vector<std::string>& peer_names() {
  static const std::vector<std::string> kNames = {"pari", "ntl", "flint"};
  return kNames;
}

oracles::Worker* Peers::worker(const std::string& name) {
  const auto [entry, fresh] = workers_.try_emplace(name);
  if (fresh) {
    if (const auto command = oracles::find_builtin(name).command) entry->second.emplace(*command);
  }
  return entry->second ? &*entry->second : nullptr;
}

Check Peers::check(const std::string& maker, const FieldSpec& field, std::uint64_t degree,
                   const Polynomial& f, double cap) {
  if (f.size() != degree + 1) return Check::kWrong;
  if (field.order() == 2) {
    try {
      const oracles::Verdict verdict = oracles::binary::test(f, oracles::cancel_after(cap));
      return verdict.irreducible() ? Check::kVerified : Check::kWrong;
    } catch (const oracles::Cancelled&) {
      return Check::kUnverified;
    }
  }
  oracles::Worker* judge = worker(maker == "ntl" ? "flint" : "ntl");
  if (judge == nullptr) return Check::kUnverified;
  const oracles::Outcome outcome =
      judge->ask({"test",
                  field,
                  {{"coefficients", f}},
                  fitting_routine(judge->hello(), "test", field).value_or("")},
                 cap);
  if (outcome.kind != Kind::kAnswer) return Check::kUnverified;
  return outcome.reply.flag("irreducible") ? Check::kVerified : Check::kWrong;
}

Timing Peers::time(const std::string& name, const FieldSpec& field, std::uint64_t degree,
                   const Effort& effort) {
  oracles::Worker* peer = worker(name);
  if (peer == nullptr) return {.name = name, .note = "not installed"};
  const auto routine = fitting_routine(peer->hello(), "build", field);
  if (!routine) return {.name = name, .note = "does not apply"};

  Timing timing{.name = name, .note = *routine};
  std::vector<double> finished;
  std::set<Polynomial> outputs;
  int capped = 0;
  double capped_at = effort.cap;
  double spent = 0;
  double stretch = stretch_;
  for (int seed = 1; seed <= effort.seeds && 2 * capped <= effort.seeds;) {
    const oracles::Outcome outcome =
        peer->ask({"build", field, {{"degree", degree}, {"seed", seed}}, *routine},
                  effort.cap * stretch + 0.01);
    if (outcome.kind == Kind::kTimeout && outcome.cpu_seconds < effort.cap / 2 && stretch < 8) {
      stretch *= 3;
      continue;
    }
    if (outcome.kind == Kind::kTimeout) {
      stretch_ = std::clamp(outcome.wall_seconds / (outcome.cpu_seconds + 1e-3), 1.1, 8.0);
      ++capped;
      capped_at = std::min(capped_at, outcome.cpu_seconds);
      spent += effort.cap;
    } else if (outcome.kind == Kind::kAnswer) {
      spent += finished.emplace_back(outcome.reply.seconds.value_or(outcome.wall_seconds));
      timing.peak_bytes = outcome.reply.peak_bytes.value_or(0);
      outputs.insert(outcome.reply.polynomial());
    } else {
      timing.kind =
          outcome.kind == Kind::kUnsupported ? Timing::Kind::kSkipped : Timing::Kind::kFailed;
      timing.note = oracles::kind_name(outcome.kind);
      return timing;
    }
    if (spent > std::max(effort.cap / 2, 1.0)) break;
    ++seed;
  }
  summarise(timing, finished, capped, capped_at);
  for (const Polynomial& f : outputs) {
    timing.check = std::max(timing.check, check(name, field, degree, f, effort.check_cap));
  }
  return timing;
}

void Peers::add_all(Row& row, const FieldSpec& field, Effort effort) {
  for (const std::string& name : peer_names()) {
    const Timing& peer = row.timings.emplace_back(time(name, field, row.degree, effort));
    if (peer.measured()) effort.cap = std::min(effort.cap, 2 * peer.seconds + 0.02);
  }
}

}  // namespace irred::bench
