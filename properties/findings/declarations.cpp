#include "properties/findings/declarations.hpp"

#include "properties/inputs/towers.hpp"
#include "properties/properties.hpp"

namespace irred::properties {

std::vector<Finding> reducible_moduli(const Library& library, const oracles::Hello& hello) {
  std::vector<Finding> findings;
  std::set<std::string> seen;
  for (const oracles::Routine& routine : hello.routines) {
    for (const FieldModel& field : routine.exact) {
      const std::optional<oracles::ReducibleLevel> level = reducible_level_of(field);
      if (!level) continue;
      const Question question = modulus_question(*level);
      const oracles::Request& request = question.request;
      // Each modulus is a fault of its own, so a digest of it stands for the routine.
      const std::string digest =
          Integer(Stream(0).derive(to_line(request)).next() >> 32).get_str(16);
      if (!seen.insert(digest).second) continue;
      const Judgement judgement = {.proof = describe(*level), .factor = level->factor};
      findings.push_back(
          {.signature = {library.name, "hello", digest, std::string(kReducibleModulus)},
           .oracle = library.name,
           .version = hello.version,
           .adapter = library.adapter,
           .symptom = std::string(kReducibleModulus),
           .summary =
               library.name + " declares " + describe_with_modulus(field) + ", which is no field",
           .question = question,
           .proof = judgement.proof,
           .shrunk = true,
           .gp = gp_script(operation_of(request.op), request, judgement)});
    }
  }
  return findings;
}

}  // namespace irred::properties
