// The order, the file names and the JSON of findings.
#include "properties/findings/finding.hpp"

#include <algorithm>
#include <cctype>
#include <nlohmann/json.hpp>
#include <tuple>

#include "irred/stream.hpp"
#include "properties/judging/error_words.hpp"

namespace irred::properties {
namespace {

using nlohmann::json;

constexpr std::array<std::string_view, 4> kCheckNames = {"answer", "repeat", "restart", "uniform"};

std::uint64_t read_word(const json& object, const char* key) {
  const Integer value = oracles::read_integer(object.at(key), key);
  if (!value.fits_ulong_p()) throw InvalidInput("\"" + std::string(key) + "\" is past 2^64");
  return value.get_ui();
}

json case_json(const Case& recipe) {
  json object = oracles::field_json(recipe.field);
  object.update({{"property", recipe.property},
                 {"kind", recipe.kind},
                 {"degree", recipe.degree},
                 {"seed", std::to_string(recipe.seed)}});
  return object;
}

Case read_case(const json& object) {
  return {.property = object.at("property"),
          .kind = object.at("kind"),
          .field = oracles::read_field(object),
          .degree = read_word(object, "degree"),
          .seed = read_word(object, "seed")};
}

// Format 1 could save a large request of a history without all its operands. Only their number
// mattered, so the one before it stands for it.
std::vector<oracles::Request> read_history(const json& object) {
  std::vector<oracles::Request> history;
  for (const json& earlier : object.value("history", json::array())) {
    try {
      history.push_back(oracles::read_request(earlier));
    } catch (const oracles::ProtocolError&) {
      if (object.value("format", json()) != 1 || history.empty()) throw;
      history.push_back(history.back());
    }
  }
  return history;
}

Question read_question(const json& object) {
  const auto* const check = std::ranges::find(kCheckNames, object.value("check", "answer"));
  if (check == kCheckNames.end()) {
    throw InvalidInput("\"check\" must be answer, repeat, restart or uniform");
  }
  Question question{.request = oracles::read_request(object.at("request")),
                    .check = static_cast<Question::Check>(check - kCheckNames.begin()),
                    .history = read_history(object)};
  if (question.check != Question::Check::kAnswer && !question.request.has("seed")) {
    throw InvalidInput("the check \"" + object.value("check", "") + "\" needs a build request");
  }
  if (object.contains("irreducible")) question.irreducible = object.at("irreducible").get<bool>();
  if (object.contains("count")) question.count = oracles::read_integer(object.at("count"), "count");
  if (object.contains("factor")) {
    question.factor =
        oracles::read_polynomial(object.at("factor"), "factor", question.request.field.order());
  }
  return question;
}

// One fault may show in several routines, and in several ways. These are the signs of it.
bool is_same_fault(const Finding& a, const Finding& b) {
  using enum Signature::Label;
  if (a.is(b.signature) || b.is(a.signature)) return true;
  const oracles::Request& x = a.question.request;
  const oracles::Request& y = b.question.request;
  if (a.oracle != b.oracle || a.oracle == kOurName || x.op != y.op || !a.shrunk || !b.shrunk)
    return false;
  // They shrink to one request.
  if (a.symptom == b.symptom && !smaller(a.question, b.question) &&
      !smaller(b.question, a.question))
    return true;
  // One has no field and degree of its own.
  if (may_cover(a.signature, b.signature) &&
      (a.signature.label == kRare || b.signature.label == kRare))
    return true;
  // Both begin at about one degree, and that is not a small one.
  const std::uint64_t least = std::min(x.degree(), y.degree());
  return least > 64 && 2 * std::max(x.degree(), y.degree()) <= 3 * least &&
         field_band(x.field) == field_band(y.field);
}

}  // namespace

bool smaller(const Question& a, const Question& b) {
  const auto key = [](const Question& question) {
    const oracles::Request& request = question.request;
    std::vector<Integer> values;
    for (const oracles::Parameter& operand : request.schema().operands) {
      const oracles::Value& value = request.at(operand.key);
      if (const auto* n = std::get_if<Integer>(&value)) values.push_back(*n);
      if (const auto* list = std::get_if<Polynomial>(&value))
        values.insert(values.end(), list->rbegin(), list->rend());
    }
    return std::tuple(question.history.size(), request.degree(), request.field.order(),
                      request.length(), values, request.field);
  };
  return key(a) < key(b);
}

void add_finding(std::vector<Finding>& findings, Finding finding) {
  for (auto other = findings.begin(); other != findings.end();) {
    if (!is_same_fault(*other, finding)) {
      ++other;
      continue;
    }
    const auto rank = [](const Finding& f) {
      return std::tuple(!f.replays, f.signature.label, !f.shrunk);
    };
    const bool better = rank(finding) != rank(*other)
                            ? rank(finding) < rank(*other)
                            : smaller(finding.question, other->question) ||
                                  (!smaller(other->question, finding.question) &&
                                   finding.signature < other->signature);
    if (!better) std::swap(finding, *other);
    finding.also.merge(other->also);
    finding.also.insert(other->signature);
    finding.also.erase(finding.signature);
    if (finding.passing.empty() && finding.signature == other->signature)
      finding.passing = other->passing;
    const bool earlier = other->index && (!finding.index || *other->index < *finding.index);
    if (earlier) finding.index = other->index;
    if (earlier && finding.oracle != kOurName) finding.origin = other->origin;
    other = findings.erase(other);
  }
  const auto text = [](const Finding& f) { return to_string(f.signature); };
  const auto place = std::ranges::lower_bound(findings, text(finding), {}, text);
  findings.insert(place, std::move(finding));
}

// The first release had a message only in the summary, and format 1 had no label for flaky.
Signature full_signature(const Finding& finding) {
  constexpr std::string_view kOpening = ", fails (";
  Signature signature = finding.signature;
  if (signature.label == Signature::Label::kSporadic &&
      (!finding.replays || !finding.question.history.empty()))
    signature.label = Signature::Label::kFlaky;
  const std::size_t begin = finding.summary.find(kOpening);
  if (!signature.words.empty() || begin == std::string::npos) return signature;
  std::string detail = finding.summary.substr(begin + kOpening.size());
  detail.resize(std::min(detail.rfind(')'), detail.size()));
  if (finding.symptom == "crash") signature.words = crash_words(detail, finding.standard_error);
  if (finding.symptom == "error") signature.words = error_words(detail);
  return signature;
}

std::string file_name(const Signature& signature) {
  const std::string text = to_string(signature);
  std::string name;
  for (const unsigned char c : text.substr(0, 80))
    name += std::isalnum(c) != 0 ? static_cast<char>(c) : '-';
  const Integer digest = Stream(0).derive(text).next() >> 32 | std::uint64_t{1} << 32;
  return name + "-" + digest.get_str(16).substr(1) + ".json";
}

std::string routine_key(const std::string& op, const std::string& routine) {
  return routine.empty() ? op : op + "/" + routine;
}

std::string shell_word(const std::string& text) {
  const auto plain = [](unsigned char c) {
    return std::isalnum(c) != 0 || c == '/' || c == '.' || c == '-' || c == '_';
  };
  if (!text.empty() && std::ranges::all_of(text, plain)) return text;
  std::string quoted = "'";
  for (const char c : text) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return quoted + "'";
}

std::string replay_command(const Finding& finding, const std::string& path,
                           const ReplayContext& where) {
  const std::string back = where.way_back == "." ? "" : "cd " + shell_word(where.way_back) + "; ";
  return shell_word(where.program) + " replay " + shell_word(path) +
         (finding.adapter.empty() ? "" : " --adapter " + shell_word(back + finding.adapter));
}

json finding_json(const Finding& finding) {
  const Question& question = finding.question;
  json object = {{"format", kFindingFormat},
                 {"signature", to_string(finding.signature)},
                 {"oracle", finding.oracle},
                 {"version", finding.version},
                 {"symptom", finding.symptom},
                 {"summary", finding.summary},
                 {"request", oracles::request_json(question.request)},
                 {"check", kCheckNames.at(static_cast<std::size_t>(question.check))},
                 {"proof", finding.proof},
                 {"shrunk", finding.shrunk},
                 {"seed", std::to_string(finding.seed)},
                 {"replay", replay_command(finding, "findings/" + file_name(finding.signature))}};
  for (const oracles::Request& earlier : question.history) {
    object["history"].push_back(oracles::request_json(earlier));
  }
  for (const Signature& other : finding.also) object["also"].push_back(to_string(other));
  // One line each, as there are hundreds.
  for (const oracles::Request& request : finding.passing)
    object["passing"].push_back(oracles::to_line(request));
  if (!finding.replays) object["replays"] = false;
  if (question.irreducible) object["irreducible"] = *question.irreducible;
  if (!question.factor.empty()) object["factor"] = oracles::integers_json(question.factor);
  if (question.count) object["count"] = question.count->get_str();
  if (!finding.adapter.empty()) object["adapter"] = finding.adapter;
  if (!finding.reply.empty()) object["reply"] = finding.reply;
  if (!finding.standard_error.empty()) object["stderr"] = finding.standard_error;
  if (!finding.gp.empty()) object["gp"] = finding.gp;
  if (!finding.format1_passing.empty()) object["ground"] = json::parse(finding.format1_passing);
  if (finding.origin) object["case"] = case_json(*finding.origin);
  if (finding.index) object["index"] = *finding.index;
  return object;
}

Finding read_finding(const json& object) try {
  if (!object.is_object()) throw InvalidInput("a finding must be a JSON object");
  require_format(object, kFindingFormat, "finding");
  if (!object.contains("request")) throw InvalidInput("not a finding: it has no \"request\"");
  Finding finding{.signature = parse_signature(object.value("signature", "")),
                  .oracle = object.value("oracle", ""),
                  .version = object.value("version", ""),
                  .adapter = object.value("adapter", ""),
                  .symptom = object.value("symptom", ""),
                  .summary = object.value("summary", ""),
                  .question = read_question(object),
                  .reply = object.value("reply", ""),
                  .proof = object.value("proof", ""),
                  .standard_error = object.value("stderr", ""),
                  .shrunk = object.value("shrunk", false),
                  .gp = object.value("gp", "")};
  // Format 1 said it in the summary alone.
  finding.replays =
      object.value("replays", finding.summary.find(", but not every time") == std::string::npos);
  for (const json& other : object.value("also", json::array()))
    finding.also.insert(parse_signature(other));
  for (const json& line : object.value("passing", json::array()))
    finding.passing.push_back(
        oracles::read_request(oracles::parse_object(line.get<std::string>())));
  if (object.contains("ground")) finding.format1_passing = object.at("ground").dump();
  if (object.contains("case")) finding.origin = read_case(object.at("case"));
  if (object.contains("seed")) finding.seed = read_word(object, "seed");
  if (object.contains("index")) finding.index = read_word(object, "index");
  return finding;
} catch (const json::exception& error) {
  throw InvalidInput(std::string("malformed finding: ") + error.what());
}

void require_format(const json& object, int newest, std::string_view what) {
  if (!object.contains("format")) return;
  const Integer format = oracles::read_integer(object.at("format"), "format");
  if (format > newest) {
    throw InvalidInput("this " + std::string(what) + " has format " + format.get_str() +
                       ", and this irred reads up to format " + std::to_string(newest) +
                       "; use a newer irred");
  }
}

}  // namespace irred::properties
