// A fault that could be taken for another lies in the same degree over other fields, in the same
// field at other degrees, or in the same place with other factors. The list is a cross along those
// three, then a coarse grid.
#include "properties/findings/passing.hpp"

#include "properties/findings/declarations.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/operations/candidates.hpp"
#include "properties/properties.hpp"

namespace irred::properties {
namespace {

// Visits each cell with the most questions to ask there, the likeliest to fail first.
void around(const Cell& centre, const std::vector<FieldModel>& listed,
            const std::function<void(const Cell&, unsigned)>& visit) {
  const std::uint64_t d = std::max<std::uint64_t>(centre.degree, 2);
  const auto cheaply = [&](const FieldModel& field, std::uint64_t degree, unsigned questions) {
    if (tier_of(field, degree) == Tier::kCheap) visit({field, degree}, questions);
  };
  for (const auto* fields : {&listed, &representative_fields()}) {
    for (const FieldModel& field : *fields) visit({field, centre.degree}, 3);
  }
  for (std::uint64_t degree = 1; degree <= 16; ++degree) visit({centre.field, degree}, 3);
  for (const std::uint64_t degree : {d, d + 1, d + 2, 6UL, 12UL}) cheaply(centre.field, degree, 32);
  for (const std::uint64_t degree : {2, 4, 6, 9, 24, 33}) {
    for (const FieldModel& field : representative_fields()) cheaply(field, degree, 2);
  }
  for (const unsigned q : {3, 4, 9, 65537}) {
    for (const std::uint64_t degree : {d, 6UL}) cheaply(Field(Integer(q)).spec(), degree, 32);
  }
  for (std::uint64_t degree = 17; degree <= 65; ++degree) visit({centre.field, degree}, 2);
  for (const auto* fields : {&catalogue_extensions(), &catalogue_primes()}) {
    for (const FieldModel& field : *fields) cheaply(field, d, 1);
  }
  for (const std::uint64_t degree : {65UL, 96UL, 2 * d}) {
    for (const FieldModel& field : representative_fields()) visit({field, degree}, 1);
  }
}

}  // namespace

bool can_have_passing(const Finding& finding) {
  return finding.oracle != kOurName && finding.symptom != kHang && finding.symptom != "memory" &&
         finding.symptom != kReducibleModulus &&
         finding.question.check == Question::Check::kAnswer && finding.question.history.empty() &&
         finding.replays;
}

std::vector<oracles::Request> passing_requests(
    const Finding& finding, const std::vector<FieldModel>& listed,
    const std::function<Judgement(const Question&)>& ask) {
  const oracles::Request& centre = finding.question.request;
  const Operation& operation = operation_of(centre.op);
  std::vector<oracles::Request> passing;
  std::set<std::string> asked;
  bool steady = true;
  int failures = 0;
  const auto try_one = [&](Question question) {
    question.request.routine = centre.routine;
    if (!steady || !asked.insert(oracles::to_line(question.request)).second) return;
    const Judgement seen = ask(question);
    if (seen.status == Judgement::Status::kRight) passing.push_back(question.request);
    if (seen.status != Judgement::Status::kWrong || seen.excused) return;
    steady = !seen.by_chance && (++failures > 24 || ask(question).status == seen.status);
  };
  try {
    for (const oracles::Request& request : finding.passing) try_one({.request = request});
    if (!finding.passing.empty()) return passing;
    around({centre.field, centre.degree()}, listed, [&](const Cell& cell, unsigned questions) {
      if (operation.tier(cell.field, cell.degree) > Tier::kMedium) return;
      const bool every_kind = questions > 3;
      const Traits traits = finding.signature.traits;
      any_candidate(operation, cell,
                    {finding.question.kind, every_kind, traits | (kAllTraits & ~kNonMonic),
                     every_kind ? 0 : traits & ~kInseparable},
                    [&](const Question& question) {
                      // Elsewhere only an input with the same answer can show the same fault.
                      const std::optional<bool> answer = finding.question.irreducible;
                      if (!every_kind && answer && question.irreducible == !*answer) return false;
                      return try_one(question), --questions == 0;
                    });
    });
  } catch (const oracles::Cancelled&) {
    return steady ? passing : std::vector<oracles::Request>{};
  }
  return steady ? passing : std::vector<oracles::Request>{};
}

}  // namespace irred::properties
