#include "cli/tables/auditor.hpp"

#include <algorithm>

#include "cli/notation/formats.hpp"
#include "cli/options/command.hpp"
#include "cli/tables/weight.hpp"
#include "oracles/normal.hpp"
#include "oracles/order/small_factor.hpp"

namespace irred::tables {
namespace {

constexpr double kLibrarySeconds = 60;

oracles::Verdict verdict_on(const FieldModel& field, const Polynomial& f,
                            const oracles::Cancel& cancel, const oracles::Progress& progress) {
  constexpr std::size_t kHuge = 1 << 14;
  const auto test = [&](const Polynomial& g) {
    return oracles::quickest_test(field, g, cancel, progress);
  };
  if (f.size() < kHuge) return test(f);
  oracles::Verdict verdict{oracles::Verdict::Kind::kReducible, {}};
  if (field.order() != 2 && !field.is_tall())
    verdict.factor = oracles::small_factor(field.spec(), f, cancel, progress);
  if (verdict.factor.empty()) verdict = test(f);
  // One gcd served many degrees. Taking a small result apart costs nothing beside that.
  while (!verdict.factor.empty() && verdict.factor.size() < kHuge / 16) {
    oracles::Verdict part = test(verdict.factor);
    if (part.irreducible()) break;
    verdict = std::move(part);
  }
  return verdict;
}

std::string describe_answer(const oracles::Outcome& outcome, const std::string& op, bool truth) {
  using Kind = oracles::Outcome::Kind;
  if (outcome.kind == Kind::kCancelled) throw oracles::Cancelled();
  if (outcome.kind == Kind::kUnsupported) return std::string(kUnsupported);
  if (outcome.kind == Kind::kTimeout) return std::string(kTimedOut);
  if (outcome.kind != Kind::kAnswer) {
    return std::string(oracles::kind_name(outcome.kind)) + ": " + outcome.detail;
  }
  const bool test = op == "test";
  if (outcome.reply.flag(test ? "irreducible" : "primitive") == truth) {
    return std::string(kAgrees);
  }
  if (test) return truth ? "wrongly says reducible" : "wrongly says irreducible";
  return truth ? "wrongly says not primitive" : "wrongly says primitive";
}

}  // namespace

void Auditor::judge(const expression::NamedField& field, const Polynomial& f,
                    Record& record) const {
  using Kind = oracles::Verdict::Kind;
  using oracles::Order;
  oracles::Cancel cancel = stop_;
  if (questions_.seconds) {
    cancel = [this, late = oracles::cancel_after(*questions_.seconds)] {
      return stop_() || late();
    };
  }
  cli::Forecast forecast("line " + std::to_string(record.line), questions_.show_progress);
  const oracles::Progress progress = std::ref(forecast);
  record.verdict = "undecided";
  try {
    oracles::Verdict verdict = verdict_on(field, f, cancel, progress);
    record.verdict = verdict.irreducible()              ? "irreducible"
                     : verdict.kind == Kind::kReducible ? "reducible"
                                                        : "constant";
    record.factor = std::move(verdict.factor);
    if (!record.factor.empty()) record.factor_text = cli::polynomial_text(field, record.factor);
    if (questions_.primitivity != nullptr) {
      Integer resisting;
      const Order order = verdict.irreducible() ? questions_.primitivity->decide(
                                                      field, f, cancel, progress, &resisting)
                                                : Order::kShort;
      if (order != Order::kUndecided) record.primitive = order != Order::kShort;
      if (resisting != 0) record.unfactored = oracles::resisting_text(resisting);
      record.probable = order == Order::kProbablyPrimitive;
    }
    if (!verdict.irreducible()) return;
    if (questions_.normal) {
      record.claims.emplace(kNormal, Claim{oracles::is_normal(field, f, cancel, progress)});
    }
    if (record.primitive == false) return;
    if (questions_.conway != nullptr) {
      record.claims.emplace(kConway, questions_.conway->judge(field, f, cancel));
    }
    if (questions_.minimal_weight) {
      record.claims.emplace(kMinimalWeight,
                            judge_weight(f, questions_.primitivity, cancel, progress));
    }
  } catch (const oracles::Cancelled&) {
    if (stop_()) throw;
  }
}

void Auditor::consult_libraries(oracles::Request request, Record& record) {
  const double seconds = questions_.seconds.value_or(kLibrarySeconds);
  const bool irreducible = record.verdict == "irreducible";
  for (std::size_t i = 0; i < questions_.libraries.size(); ++i) {
    const oracles::Builtin& library = questions_.libraries[i];
    if (i == workers_.size()) workers_.emplace_back(library.command.value_or(oracles::Command{}));
    const auto ask = [&](const std::string& op, bool truth) {
      request.op = op;
      return describe_answer(workers_[i].ask(request, seconds, stop_), op, truth);
    };
    record.oracles[library.name] = ask("test", irreducible);
    const bool offered =
        std::ranges::any_of(workers_[i].hello().routines, [&](const auto& routine) {
          return routine.op == "primitive" && routine.serves(request.field);
        });
    if (offered && irreducible && record.primitive && request.polynomial()[0] != 0) {
      record.oracles[library.name + " on primitivity"] = ask("primitive", *record.primitive);
    }
  }
}

Record Auditor::audit(const Item& item, const std::optional<Record>& earlier) {
  if (!item.entry) {
    const std::string verdict(item.kind == Item::Kind::kBad      ? kBadLine
                              : item.kind == Item::Kind::kUnused ? kUnusedLine
                                                                 : kNoteLine);
    return {.line = item.line, .verdict = verdict, .text = item.message};
  }
  const Entry& entry = *item.entry;
  if (questions_.minimal_weight && entry.field.order() != 2) {
    return {.line = item.line,
            .verdict = std::string(kBadLine),
            .text = "--minimal-weight is for GF(2), and this entry is over " +
                    cli::field_text(entry.field.model())};
  }
  oracles::Request request("test", entry.field.model());
  request["coefficients"] = expression::to_dense(entry.terms);
  if (questions_.on_entry) questions_.on_entry(entry);
  const cli::Signs signs = cli::signs_as_in(entry.text, entry.field.characteristic());
  const auto element_text = [&](const Element& c) {
    return cli::polynomial_text(entry.field.model(), {c}, "x", signs);
  };
  Record record{.line = item.line,
                .text = shortened_text(entry, element_text),
                .field = cli::field_text(entry.field.model()),
                .degree = entry.degree()};
  // Older formats kept the polynomial only shortened.
  const bool known = earlier && earlier->line == record.line && earlier->field == record.field &&
                     earlier->text == record.text;
  if (known) record = *earlier;
  record.source = {entry.column,  entry.text,
                   entry.label,   cli::polynomial_text(entry.field.model(), request.polynomial()),
                   entry.comment, cli::joined(entry.notes, "; ")};
  if (known) return record;
  judge(entry.field.model(), request.polynomial(), record);
  // Libraries differ on constants by convention, and only a proof can settle a dispute.
  if (record.verdict == "irreducible" || record.verdict == "reducible") {
    consult_libraries(std::move(request), record);
  }
  return record;
}

}  // namespace irred::tables
