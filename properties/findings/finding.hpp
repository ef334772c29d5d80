// A finding is one fault, as explicit values: the smallest request that shows it, what the library
// did, and the proof that this is wrong.
#pragma once

#include <cstdint>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "properties/findings/signature.hpp"

namespace irred::properties {

inline constexpr int kFindingFormat = 2;
inline constexpr int kReportFormat = 2;  ///< Of reports, which hold findings.

/// What stands for a library's name in a finding against impl/.
inline constexpr std::string_view kOurName = "irred";

struct Finding {
  Signature signature{};
  std::set<Signature> also{};  ///< Other routines and symptoms in which it shows.
  std::string oracle{};
  std::string version{};  ///< The library's.
  std::string adapter{};  ///< The command given to --adapter; empty for a built-in oracle.
  std::string symptom{};  ///< Such as "false-irreducible", "wrong-degree", "crash" or "hang".
  std::string summary{};  ///< One line for a person.
  Question question{};    ///< Its `factor`, if any, divides the polynomial asked about or built.
  std::string reply{};    ///< The library's reply as a line of the protocol, if it gave one.
  std::string proof{};    ///< A sentence on why that is wrong.
  std::string standard_error{};  ///< The end of the library's, after a crash or an error.
  bool shrunk = false;           ///< False if shrinking was cut short.
  bool replays = true;           ///< False if it did not come back in a fresh process.
  /// The case that met it. For a finding against impl/, the smallest case that fails.
  std::optional<Case> origin{};
  std::uint64_t seed = 0;                ///< The campaign's.
  std::optional<std::uint64_t> index{};  ///< Of the first case that met it; none for a regression.
  std::string gp{};                      ///< A script that shows it in GP.
  std::vector<oracles::Request> passing{};  ///< Around it, and answered rightly when it was saved.
  /// The JSON that format 1 had for those. It is kept, and not used.
  std::string format1_passing{};

  [[nodiscard]] bool is(const Signature& other) const {
    return signature == other || also.contains(other);
  }
  bool operator==(const Finding&) const = default;
};

/// Inserts the finding in a list that is sorted by signature, with one entry a fault. Of two for
/// one fault, the earlier index stays, and the request that replays, or else the smaller.
void add_finding(std::vector<Finding>& findings, Finding finding);

/// The one order on requests: by history, then degree, field, length and operands.
bool smaller(const Question& a, const Question& b);

/// Its signature, with what an earlier release left out of it.
Signature full_signature(const Finding& finding);

/// The name of the finding's file under findings/. It depends on the signature alone.
std::string file_name(const Signature& signature);

/// "op", or "op/routine" for a named one, as reports list routines.
std::string routine_key(const std::string& op, const std::string& routine);
inline std::string routine_of(const Finding& finding) {
  return routine_key(finding.question.request.op, finding.question.request.routine);
}

/// How a shell in some folder reaches the program, and the folder where adapters were started.
struct ReplayContext {
  std::string program = "irred";
  std::string way_back = ".";
};

/// The text as one word of a shell command.
std::string shell_word(const std::string& text);

/// The shell command that runs the finding again from the file at `path`.
std::string replay_command(const Finding& finding, const std::string& path,
                           const ReplayContext& where = {});

/// Its replay command names the file as it is seen from the report folder.
nlohmann::json finding_json(const Finding& finding);
/// Only `request` is required. Throws InvalidInput for a wrong shape or a newer format.
Finding read_finding(const nlohmann::json& object);

/// Throws InvalidInput if the object's `format` is no number or is newer than `newest`.
void require_format(const nlohmann::json& object, int newest, std::string_view what);

}  // namespace irred::properties
